package dev.amt.studio.internal.live;

import dev.amt.studio.internal.plot.PitchRange;

/** Where the 88 keys lie across a width. */
public record KeyPositions(int width) {
  public static final int LOWEST = 21;
  public static final int HIGHEST = 108;

  private static final int WHITE_KEYS = 52;
  private static final double BLACK_WIDTH = 0.6;

  /** Each key's left edge in white keys from C. The black ones fan out, as on a piano. */
  private static final double[] LEFT = {0, 0.62, 1, 1.78, 2, 3, 3.58, 4, 4.7, 5, 5.82, 6};

  public double left(int pitch) {
    return (place(pitch) - place(LOWEST)) * width / WHITE_KEYS;
  }

  public double width(int pitch) {
    return (PitchRange.isBlack(pitch) ? BLACK_WIDTH : 1) * width / WHITE_KEYS;
  }

  /** Returns the middle of a key, or a place between two for a fractional pitch. */
  public double centre(double pitch) {
    int below = (int) Math.floor(pitch);
    double from = left(below) + width(below) / 2;
    return from + (pitch - below) * (left(below + 1) + width(below + 1) / 2 - from);
  }

  private static double place(int pitch) {
    return 7 * Math.floorDiv(pitch, 12) + LEFT[pitch % 12];
  }
}
