package dev.amt.score.internal.layout;

import dev.amt.engine.ChordSymbol;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.values.TickGrid;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Decides which chord symbols are printed, and where. */
final class ChordRow {
  private ChordRow() {}

  /** Over a guitar's single notes, chords would be guesses. */
  static void dropGuesses(
      NavigableMap<Integer, ChordSymbol> symbols, List<Chord> played, int cell) {
    if (played.stream().mapToInt(chord -> chord.heads().size()).average().orElse(0) < 1.4) {
      symbols.clear();
    }
    NavigableSet<Integer> grips =
        new TreeSet<>(
            played.stream()
                .filter(chord -> chord.heads().size() > 1)
                .map(chord -> chord.start() + cell / 2)
                .toList());
    for (int tick : List.copyOf(symbols.keySet())) {
      if (grips
          .subSet(tick, Objects.requireNonNullElse(symbols.higherKey(tick), Integer.MAX_VALUE))
          .isEmpty()) {
        symbols.put(tick, ChordSymbol.NONE);
      }
    }
  }

  /** "No chord" is printed only between chords, for a bar or more. */
  static NavigableMap<Integer, ChordSymbol> changes(
      NavigableMap<Integer, ChordSymbol> all, TickGrid grid) {
    NavigableMap<Integer, ChordSymbol> printed = new TreeMap<>();
    all.forEach(
        (tick, chord) -> {
          Integer next = all.higherKey(tick);
          boolean idle =
              chord.equals(ChordSymbol.NONE)
                  && (printed.isEmpty() || next == null || next - tick < grid.at(tick).barTicks());
          if (!idle && (printed.isEmpty() || !printed.lastEntry().getValue().equals(chord))) {
            printed.put(tick, chord);
          }
        });
    return printed;
  }

  /**
   * Keeps those of some bars, and names the chord that holds again at places where a player may
   * start.
   */
  static NavigableMap<Integer, ChordSymbol> over(
      List<Bar> bars, NavigableMap<Integer, ChordSymbol> changes, Set<Integer> starts) {
    NavigableMap<Integer, ChordSymbol> printed = new TreeMap<>();
    for (Bar bar : bars) {
      Map.Entry<Integer, ChordSymbol> holding = changes.floorEntry(bar.span().start());
      if (holding != null && starts.contains(bar.span().start())) {
        printed.put(bar.span().start(), holding.getValue());
      }
      printed.putAll(changes.subMap(bar.span().start(), bar.span().end()));
    }
    return printed;
  }
}
