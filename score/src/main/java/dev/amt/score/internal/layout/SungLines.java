package dev.amt.score.internal.layout;

import dev.amt.engine.Syllable;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.SungText;
import dev.amt.score.internal.sheet.TickSpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
    NavigableSet<Integer> notes =
        voice.stream().map(Chord::start).collect(Collectors.toCollection(TreeSet::new));
    for (Roadmap.Repeat repeat : repeats) {
      TickSpan span = repeat.printed();
      Set<String> seen = new HashSet<>(Set.of(words(played.subMap(span.start(), repeat.ending()))));
      for (int time = 1; time < repeat.times(); time++) {
        int later = time * span.ticks();
        int end = time + 1 == repeat.times() ? repeat.ending() : span.end();
        SortedMap<Integer, SungText> verse = played.subMap(span.start() + later, end + later);
        if (!verse.isEmpty() && seen.add(words(verse))) {
          int line = seen.size() - 1;
          under(List.copyOf(notes.subSet(span.start(), end)), verse, later)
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

  private static String words(Map<Integer, SungText> texts) {
    return texts.values().stream()
        .map(one -> one.syllable().text())
        .collect(Collectors.joining())
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * Each goes to the nearest note of the first playing, or to the next if that is taken and near
   * too.
   */
  private static Map<Integer, SungText> under(
      List<Integer> notes, Map<Integer, SungText> verse, int later) {
    Map<Integer, SungText> placed = new HashMap<>();
    int at = 0;
    for (Map.Entry<Integer, SungText> one :
        notes.isEmpty() ? Set.<Map.Entry<Integer, SungText>>of() : verse.entrySet()) {
      int tick = one.getKey() - later;
      while (at + 1 < notes.size()
          && (notes.get(at + 1) - tick < tick - notes.get(at)
              || (placed.containsKey(notes.get(at))
                  && notes.get(at + 1) - tick <= NoteValue.QUARTER / 2))) {
        at++;
      }
      placed.merge(
          notes.get(at),
          one.getValue(),
          (old, more) ->
              new SungText(0, old.syllable().then(more.syllable()), old.midWord(), false));
    }
    return placed;
  }
}
