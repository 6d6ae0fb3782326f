package dev.amt.score.internal.layout;

import dev.amt.score.internal.sheet.Roadmap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Words the rehearsal marks. A label names the music, and a mark says what a playing of it is for.
 */
final class SectionMarks {
  private static final String VERSE = "Verse";
  private static final String UNSUNG = " (instrumental)";

  /** A playing with less than this share of the notes that another has of the tune is not sung. */
  private static final double SUNG = 0.25;

  private static final int FEWEST_SUNG_NOTES = 16;

  /** A section's label, where it starts, and how many notes of the melody it has. */
  record Playing(String label, int tick, int notes) {}

  private SectionMarks() {}

  /** Returns the mark of each section that is printed, by its tick. */
  static NavigableMap<Integer, String> of(List<Playing> form, List<Roadmap.Repeat> repeats) {
    NavigableMap<Integer, String> names = new TreeMap<>();
    form.forEach(one -> names.put(one.tick, name(one, form)));
    List<Integer> verses =
        names.keySet().stream().filter(tick -> VERSE.equals(names.get(tick))).toList();
    NavigableMap<Integer, String> marks = new TreeMap<>();
    names.forEach(
        (tick, name) -> {
          Optional<Roadmap.Repeat> around =
              repeats.stream()
                  .filter(one -> one.printed().start() <= tick && tick < one.ending())
                  .findFirst();
          int times = around.map(Roadmap.Repeat::times).orElse(1);
          int step = around.map(one -> one.printed().ticks()).orElse(0);
          String numbers =
              IntStream.range(0, times)
                  .map(time -> verses.indexOf(tick + time * step) + 1)
                  .filter(number -> number > 0 && name.equals(VERSE) && verses.size() > 1)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", "));
          String lapse =
              times == 2 && (name + UNSUNG).equals(names.get(tick + step))
                  ? " (2nd time instrumental)"
                  : "";
          boolean counted = times > 2 && around.orElseThrow().printed().start() == tick;
          marks.put(
              tick,
              (name + " " + numbers).strip() + lapse + (counted ? " (" + times + " times)" : ""));
        });
    repeats.forEach(one -> marks.subMap(one.skipped().start(), one.skipped().end()).clear());
    return marks;
  }

  private static String name(Playing one, List<Playing> form) {
    int index = form.indexOf(one);
    if (one.label.equals("Intro")
        && form.stream().limit(index).anyMatch(other -> !other.label.startsWith("Intro"))) {
      return index + 1 == form.size() ? "Ending" : "Interlude";
    }
    int fullest =
        form.stream()
            .filter(other -> other.label.equals(one.label))
            .mapToInt(Playing::notes)
            .max()
            .orElseThrow();
    boolean vocal = one.label.matches("(?i)(verse|pre-chorus|chorus|bridge).*");
    return one.label
        + (vocal && fullest >= FEWEST_SUNG_NOTES && one.notes < SUNG * fullest ? UNSUNG : "");
  }
}
