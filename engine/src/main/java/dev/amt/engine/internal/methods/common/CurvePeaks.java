package dev.amt.engine.internal.methods.common;

/** Peaks of sampled curves. */
public final class CurvePeaks {
  private CurvePeaks() {}

  /** Returns the largest value from index {@code from} to just before {@code to}, at least 0. */
  public static float largest(float[] curve, int from, int to) {
    float largest = 0;
    for (int i = from; i < to; i++) {
      largest = curve[i] > largest ? curve[i] : largest;
    }
    return largest;
  }

  /** Returns whether an inner point is a local maximum. */
  public static boolean isPeak(float[] curve, int at) {
    return curve[at] > curve[at - 1] && curve[at] >= curve[at + 1];
  }

  /** Returns the place of the top of the parabola through a peak and its neighbours. */
  public static double peakPlace(float[] curve, int at) {
    double left = (double) curve[at] - curve[at - 1];
    double right = (double) curve[at] - curve[at + 1];
    return at + 0.5 * (left - right) / (left + right);
  }

  /** Returns the height of that parabola's top. */
  public static double peakHeight(float[] curve, int at) {
    return curve[at] + 0.25 * (curve[at + 1] - curve[at - 1]) * (peakPlace(curve, at) - at);
  }
}
