package dev.amt.score.internal.layout;

import dev.amt.engine.ChordSymbol;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Sheet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** The stretches of whole bars in which nobody on the page plays. */
final class MultiRests {
  private final List<Sheet.Bar> bars;
  private final List<List<Chord>> sounding;

  /** Takes the chords that sound in each bar. */
  MultiRests(List<Sheet.Bar> bars, List<List<Chord>> sounding) {
    this.bars = bars;
    this.sounding = sounding;
  }

  /**
   * Takes the chord symbols off two silent bars or more, and names the chord that ends the rest.
   */
  void clear(NavigableMap<Integer, ChordSymbol> symbols) {
    stretches(bar -> true)
        .forEach(
            (first, count) -> {
              int end = bars.get(first + count - 1).span().end();
              Map.Entry<Integer, ChordSymbol> holding = symbols.floorEntry(end);
              symbols.subMap(bars.get(first).span().start(), end).clear();
              if (holding != null
                  && first + count < bars.size()
                  && !holding.getValue().equals(ChordSymbol.NONE)) {
                symbols.put(end, holding.getValue());
              }
            });
  }

  /**
   * Returns the bars of each rest by its first. A new section, signature, tempo or clef starts
   * another.
   */
  Map<Integer, Integer> lengths(
      NavigableMap<Integer, ChordSymbol> symbols, List<Sheet.Staff> staves, Set<Integer> sections) {
    return stretches(
        i ->
            !sections.contains(bars.get(i).span().start())
                && symbols
                    .subMap(bars.get(i - 1).span().start(), bars.get(i).span().end())
                    .isEmpty()
                && bars.get(i).tempo().isEmpty()
                && bars.get(i).key().equals(bars.get(i - 1).key())
                && bars.get(i).metre().equals(bars.get(i - 1).metre())
                && staves.stream()
                    .allMatch(staff -> staff.clefs().get(i) == staff.clefs().get(i - 1)));
  }

  private Map<Integer, Integer> stretches(IntPredicate joinsTheBarBefore) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int i = 1, first = 0; i < bars.size(); i++) {
      if (isSilent(i - 1) && isSilent(i) && joinsTheBarBefore.test(i)) {
        counts.put(first, i - first + 1);
      } else {
        first = i;
      }
    }
    return counts;
  }

  private boolean isSilent(int bar) {
    return sounding.get(bar).isEmpty() && bars.get(bar).number() > 0;
  }
}
