package dev.amt.score.internal.notation;

import dev.amt.score.internal.rhythm.BarMap;
import dev.amt.score.internal.rhythm.Pulse;
import dev.amt.score.internal.rhythm.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The note values that a staff may use, and the way from its seconds to its ticks and bars. */
final class TickGrid {
  /** What a sequencer wrote is meant, down to this length. */
  private static final double SEQUENCED_SECONDS = 0.012;

  /** The longest plain value within every beat, up to a quarter: what a triplet divides. */
  final int cell;

  /** The plain steps, from the cell or beat down. */
  final List<Integer> plain = new ArrayList<>();

  /** The triplet steps, from the longest down; there may be none. */
  final List<Integer> triplets = new ArrayList<>();

  final boolean sequenced;
  private final Pulse pulse;
  private final NavigableMap<Integer, Bars> metres = new TreeMap<>();
  private final double tickSeconds;

  TickGrid(Pulse pulse, OptionalInt notesPerWhole, Texture texture, boolean sequenced) {
    this.pulse = pulse;
    this.sequenced = sequenced;
    for (BarMap.Section section : pulse.bars().sections()) {
      int origin = (int) Math.round(section.quarters() * NoteValue.QUARTER);
      metres.put(origin, new Bars(section.time(), origin));
    }
    cell =
        metres.values().stream()
            .mapToInt(bars -> 4 * NoteValue.QUARTER / Math.max(4, bars.time().denominator()))
            .min()
            .orElseThrow();
    int beat = new Bars(pulse.signature(), 0).beat;
    tickSeconds = 60 / pulse.beatsPerMinute() / beat;
    double quickest = (sequenced ? SEQUENCED_SECONDS : texture.quickestSeconds) / tickSeconds;
    double shortest =
        notesPerWhole.isPresent()
            ? 4.0 * NoteValue.QUARTER / notesPerWhole.getAsInt()
            : Math.min(quickest, cell / 2.0);
    for (int step = cell; step % 3 == 0 && step >= shortest; step /= 2) {
      plain.add(step);
    }
    for (int step = cell / 3; step >= Math.max(4, shortest); step /= 2) {
      triplets.add(step);
    }
    if (plain.isEmpty()) {
      plain.add(metres.size() == 1 ? beat : cell);
    }
  }

  Bars at(int tick) {
    return Objects.requireNonNull(metres.floorEntry(tick)).getValue();
  }

  boolean swings() {
    return pulse.swings();
  }

  double tickSeconds() {
    return tickSeconds;
  }

  double tickAt(double seconds) {
    return Math.max(0, pulse.quartersAt(seconds) * NoteValue.QUARTER);
  }

  /** Whether only a triplet can start a note on this tick. */
  static boolean isTriplet(int tick) {
    return tick % 3 != 0;
  }
}
