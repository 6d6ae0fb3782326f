package dev.amt.score.internal.rhythm;

import dev.amt.engine.TimeSignature;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The long and short eighths of a piece, and the way to write them as even ones. */
final class Swing {
  private static final int FEWEST = 6;

  /** Where in the beat the second eighth falls. */
  private final double offbeat;

  /** The beats that hold real triplets or sixteenths. */
  private final Set<Integer> straight;

  private Swing(double offbeat, Set<Integer> straight) {
    this.offbeat = offbeat;
    this.straight = straight;
  }

  /**
   * A piece swings if its offbeats gather near two thirds: later than even eighths, and earlier
   * than dotted ones. Takes the places of its attacks, in beats.
   */
  static Optional<Swing> of(double[] beats) {
    Set<Integer> straight = new HashSet<>();
    for (double beat : beats) {
      if (beat % 1 > 0.2 && beat % 1 < 0.42) {
        straight.add((int) beat);
      }
    }
    double[] offbeats =
        Arrays.stream(beats)
            .filter(beat -> !straight.contains((int) beat))
            .map(beat -> beat % 1)
            .filter(phase -> phase > 0.42 && phase < 0.85)
            .sorted()
            .toArray();
    int count = offbeats.length;
    if (count < Math.max(FEWEST, 0.1 * beats.length) || count < 2.5 * straight.size()) {
      return Optional.empty();
    }
    double usual = offbeats[count / 2];
    return usual > 0.585 && usual < 0.715 && offbeats[count / 5] > 0.55
        ? Optional.of(new Swing(usual, straight))
        : Optional.empty();
  }

  /** Returns the written place of a played one. */
  double even(double beat) {
    double phase = beat % 1;
    if (beat < 0 || straight.contains((int) beat)) {
      return beat;
    }
    return beat - phase + evened(phase, offbeat);
  }

  /** The same within one beat. */
  static double evened(double phase, double offbeat) {
    return phase < offbeat ? 0.5 * phase / offbeat : 1 - 0.5 * (1 - phase) / (1 - offbeat);
  }

  static boolean suits(TimeSignature time) {
    return time.denominator() == 4 && !time.isCompound();
  }
}
