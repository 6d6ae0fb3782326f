package dev.amt.score.internal.values;

import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.sheet.WrittenValue;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Fills one bar of one voice with note values, rests, ties and triplets. */
public final class BarFiller {
  private final Bars bars;
  private final int cell;
  private final NavigableSet<Integer> cuts;
  private final NavigableSet<Integer> edges = new TreeSet<>();
  private final List<TickSpan> triplets = new ArrayList<>();
  private final List<WrittenValue> symbols = new ArrayList<>();

  private BarFiller(Bars bars, int cell, NavigableSet<Integer> cuts) {
    this.cuts = cuts;
    this.cell = cell;
    this.bars = bars;
  }

  /**
   * Takes the chords that sound in the bar, in order. With none, one rest fills it. A value starts
   * at each of the cuts, outside triplets.
   */
  public static List<WrittenValue> of(
      List<Chord> chords, TickSpan bar, Bars bars, int cell, NavigableSet<Integer> cuts) {
    BarFiller writer = new BarFiller(bars, cell, cuts);
    if (chords.isEmpty()
        && cuts.subSet(bar.start() + 1, bar.end()).isEmpty()
        && bar.ticks() == bars.barTicks()) {
      if (!cuts.contains(bar.start())) {
        return List.of(new WrittenValue(bar.start(), bar.ticks(), null, null));
      }
      // LilyPond loses the place of a chord symbol over a rest that fills its bar.
      int unit =
          bars.barTicks() > bars.beatTicks()
              ? bars.beatTicks()
              : bars.barTicks() / (bars.compound ? 3 : 2);
      int middle = bar.start() + bars.barTicks() / unit / 2 * unit;
      writer.write(bar.start(), middle, null);
      writer.write(middle, bar.end(), null);
      return writer.symbols;
    }
    for (Chord chord : chords) {
      writer.edges.add(chord.start());
      writer.edges.add(chord.end());
    }
    writer.findTriplets(bar);
    int at = bar.start();
    for (Chord chord : chords) {
      int start = Math.max(at, chord.start());
      writer.write(at, start, null);
      at = Math.min(bar.end(), chord.end());
      writer.write(start, at, chord);
    }
    writer.write(at, bar.end(), null);
    return writer.symbols;
  }

  private void findTriplets(TickSpan bar) {

    int start = bar.start() / cell * cell;
    while (start < bar.end()) {
      int third = 2 * cell / 3;
      boolean broad =
          !bars.compound
              && start >= bar.start()
              && bars.inBar(start) % (2 * cell) == 0
              && start + 2 * cell <= bar.end()
              && List.copyOf(edges.subSet(start, false, start + 2 * cell, false))
                  .equals(List.of(start + third, start + 2 * third));
      if (broad) {
        triplets.add(new TickSpan(start, start + 2 * cell));
      } else {
        findTriplets(start, start + cell);
      }
      start += broad ? 2 * cell : cell;
    }
  }

  /** A cell with a note on its middle is two smaller ones, so six even notes are two triplets. */
  private void findTriplets(int start, int end) {
    NavigableSet<Integer> inside = edges.subSet(start, false, end, false);
    int middle = (start + end) / 2;
    if (inside.stream().noneMatch(TickGrid::isTriplet)) {
      return;
    }
    if (inside.contains(middle)) {
      findTriplets(start, middle);
      findTriplets(middle, end);
    } else {
      triplets.add(new TickSpan(start, end));
    }
  }

  private void write(int from, int to, @Nullable Chord chord) {
    int at = from;
    while (at < to) {
      int start = at;
      TickSpan next =
          triplets.stream()
              .filter(span -> span.end() > start)
              .findFirst()
              .orElse(new TickSpan(to, to));
      boolean inside = next.holds(at);
      int cut = Objects.requireNonNullElse(cuts.higher(at), to);
      TickSpan piece =
          new TickSpan(at, Math.min(to, inside ? next.end() : Math.min(cut, next.start())));
      for (TickSpan value :
          inside
              ? bars.tripletValues(piece, next, chord == null)
              : bars.values(piece, chord == null)) {
        symbols.add(new WrittenValue(value.start(), value.ticks(), inside ? next : null, chord));
      }
      at = piece.end();
    }
  }
}
