package dev.amt.score.internal.notation;

import dev.amt.score.internal.rhythm.Pulse;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The note values that a piece may use, and the way from its seconds to its ticks. */
final class TickGrid {
  /** Without a setting, anything quicker than this is an ornament. */
  private static final double QUICKEST_SECONDS = 0.055;

  /** The same for a single line, where a quick note is more often a slide or a slip. */
  private static final double QUICKEST_IN_LINE_SECONDS = 0.07;

  final Bars bars;

  /** The plain steps, from the cell or beat down. */
  final List<Integer> plain = new ArrayList<>();

  /** The triplet steps, from the longest down; there may be none. */
  final List<Integer> triplets = new ArrayList<>();

  private final Pulse pulse;

  TickGrid(Pulse pulse, OptionalInt notesPerWhole, boolean singleLine) {
    this.pulse = pulse;
    bars = new Bars(pulse.signature());
    double quickest = (singleLine ? QUICKEST_IN_LINE_SECONDS : QUICKEST_SECONDS) / tickSeconds();
    double shortest =
        notesPerWhole.isPresent()
            ? 4.0 * NoteValue.QUARTER / notesPerWhole.getAsInt()
            : Math.min(quickest, bars.cell / 2.0);
    for (int step = bars.cell; step % 3 == 0 && step >= shortest; step /= 2) {
      plain.add(step);
    }
    for (int step = bars.cell / 3; step >= Math.max(4, shortest); step /= 2) {
      triplets.add(step);
    }
    if (plain.isEmpty()) {
      plain.add(bars.beat);
    }
  }

  double tickSeconds() {
    return 60 / pulse.beatsPerMinute() / bars.beat;
  }

  double tickAt(double seconds) {
    return Math.max(0, pulse.beatAt(seconds) * bars.beat);
  }

  /** Whether only a triplet can start a note on this tick. */
  static boolean isTriplet(int tick) {
    return tick % 3 != 0;
  }
}
