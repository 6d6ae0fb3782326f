package dev.amt.score.internal.layout;

import dev.amt.engine.Syllable;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.SungText;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.values.TickGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets the syllables of a part under its notes. Those of a repeat's later playings go in further
 * lines.
 */
final class SungLines {
  private SungLines() {}

  /** Returns them by the tick of their note. */
  static Map<Integer, List<SungText>> of(List<Chord> voice, List<Roadmap.Repeat> repeats) {
    NavigableMap<Integer, Syllable> sung = new TreeMap<>();
    for (Chord chord : voice) {
      Stream.concat(chord.graces().stream(), chord.heads().stream())
          .map(head -> head.note().lyric())
          .filter(one -> !one.equals(Syllable.NONE))
          .forEach(one -> sung.merge(chord.start(), one, Syllable::then));
    }
    NavigableMap<Integer, SungText> played = new TreeMap<>();
    boolean midWord = false;
    for (Map.Entry<Integer, Syllable> one : sung.entrySet()) {
      if (!one.getValue().text().isEmpty()) {
        Map.Entry<Integer, Syllable> next = sung.higherEntry(one.getKey());
        boolean goesOn = one.getValue().kind() == Syllable.Kind.IN_WORD;
        played.put(
            one.getKey(),
            new SungText(
                0,
                one.getValue(),
                midWord,
                !goesOn && next != null && next.getValue().equals(Syllable.HELD)));
        midWord = goesOn;
      }
    }
    Map<Integer, List<SungText>> printed = new HashMap<>();
    played.forEach((tick, text) -> printed.put(tick, new ArrayList<>(List.of(text))));
    NavigableMap<Integer, Chord> notes = new TreeMap<>();
    voice.forEach(chord -> notes.put(chord.start(), chord));
    for (Roadmap.Repeat repeat : repeats) {
      TickSpan span = repeat.printed();
      Set<String> seen = new HashSet<>(Set.of(words(played.subMap(span.start(), repeat.ending()))));
      for (int time = 1; time < repeat.times(); time++) {
        int later = time * span.ticks();
        int end = time + 1 == repeat.times() ? repeat.ending() : span.end();
        SortedMap<Integer, SungText> verse = played.subMap(span.start() + later, end + later);
        if (!verse.isEmpty() && seen.add(words(verse))) {
          int line = seen.size() - 1;
          under(new TreeMap<>(notes.subMap(span.start(), end)), verse, later)
              .forEach(
                  (tick, text) ->
                      printed
                          .computeIfAbsent(tick, any -> new ArrayList<>())
                          .add(new SungText(line, text.syllable(), text.midWord(), false)));
        }
      }
    }
    return printed;
  }

  /** Returns the ticks at which a later playing has a syllable within a note of the first. */
  static Set<Integer> withinNotes(Map<Integer, List<SungText>> lyrics, List<Chord> voice) {
    Set<Integer> ticks = new HashSet<>(lyrics.keySet());
    voice.forEach(chord -> ticks.remove(chord.start()));
    return ticks;
  }

  private static String words(Map<Integer, SungText> texts) {
    return texts.values().stream()
        .map(one -> one.syllable().text())
        .collect(Collectors.joining())
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * Each goes to the nearest free note of the first playing. If that is far, a note that sounds at
   * its place is written as two with a tie. Else it shares a note.
   */
  private static Map<Integer, SungText> under(
      NavigableMap<Integer, Chord> notes, Map<Integer, SungText> verse, int later) {
    NavigableMap<Integer, SungText> placed = new TreeMap<>();
    for (Map.Entry<Integer, SungText> one :
        notes.isEmpty() ? Set.<Map.Entry<Integer, SungText>>of() : verse.entrySet()) {
      int tick = one.getKey() - later;
      int last = placed.isEmpty() ? -1 : placed.lastKey();
      Optional<Integer> free =
          notes.tailMap(last, false).keySet().stream()
              .min(Comparator.comparingInt(start -> Math.abs(start - tick)));
      int away = free.map(start -> Math.abs(start - tick)).orElse(Integer.MAX_VALUE);
      boolean wanted = free.isPresent() && verse.keySet().contains(free.get() + later);
      Map.Entry<Integer, Chord> sounding = notes.floorEntry(tick);
      boolean splits =
          tick > last
              && sounding != null
              && tick < sounding.getValue().end()
              && IntStream.of(tick, sounding.getKey(), sounding.getValue().end())
                  .noneMatch(TickGrid::isTriplet);
      int place =
          splits && (wanted || away > NoteValue.QUARTER / 2)
              ? tick
              : last < 0 || away <= Math.max(NoteValue.QUARTER / 2, tick - last)
                  ? free.orElseThrow()
                  : last;
      placed.merge(
          place,
          one.getValue(),
          (old, more) ->
              new SungText(0, old.syllable().then(more.syllable()), old.midWord(), false));
    }
    return placed;
  }
}
