package dev.amt.score.internal.learned;

import java.util.stream.IntStream;

/**
 * A metre that the network knows, whatever note value it is written in. They are those of bars.py.
 *
 * @param beats in a bar, from 2 to 4
 * @param compound whether the beat divides in three
 */
public record BarShape(int beats, boolean compound) {
  /** Ticks in a half of a simple beat or a third of a compound one. */
  public static final int DIVISION = 24;

  /** The first {@link #rank} that lies between the divisions. */
  public static final int QUICK = 6;

  static final int SHAPES = 6;
  static final int RANKS = 11;

  public static boolean isKnown(int beats) {
    return beats >= 2 && beats <= 4;
  }

  int index() {
    return beats - 2 + (compound ? 3 : 0);
  }

  /**
   * Returns 0 to 3 on a beat, 4 or 5 on a division, 6 on its half, 7 and 8 on triplets, 9 on its
   * quarter, and else 10.
   */
  public int rank(int tick) {
    int beat = (compound ? 3 : 2) * DIVISION;
    int within = tick % beat;
    if (within % DIVISION == 0) {
      return within == 0 ? tick / beat % beats : 3 + within / DIVISION;
    }
    int triplet = compound ? 8 : 16;
    int[] pulses = {DIVISION / 2, triplet, triplet / 2, DIVISION / 4};
    return QUICK + IntStream.range(0, 4).filter(i -> within % pulses[i] == 0).min().orElse(4);
  }
}
