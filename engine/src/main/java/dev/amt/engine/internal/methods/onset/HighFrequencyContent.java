package dev.amt.engine.internal.methods.onset;

import dev.amt.engine.internal.methods.common.MethodSetup;
import java.util.List;

/**
 * Finds attacks in the energy weighted by frequency: smoothing, an adaptive threshold, and peak
 * picking, as in "A Background on Automatic Music Transcription".
 */
final class HighFrequencyContent {
  enum Weight {
    K,
    K2
  }

  private static final double LOW_PASS = 0.3;

  private final boolean squared;
  private final double margin;
  private final double[] recent;
  private int next;
  private double lowPassed;
  private double excess;
  private boolean rising;

  HighFrequencyContent(MethodSetup setup) {
    squared =
        setup.choice(
                "onset-weight",
                Weight.K2,
                "weight of bin k in the high-frequency content: k or its square")
            == Weight.K2;
    margin =
        setup.number(
            "onset-threshold",
            0.3,
            0,
            10,
            "how far an attack exceeds the recent high-frequency content, as a share of it");
    recent =
        new double
            [setup.count(
                "onset-smoothing",
                List.of(2),
                1,
                8,
                "frames in the moving average of the high-frequency content")];
  }

  /** Takes the next spectrum, and returns whether the one before it held an attack. */
  boolean followsAttack(float[] magnitudes) {
    double content = 0;
    for (int bin = 1; bin < magnitudes.length; bin++) {
      content += (squared ? (double) bin * bin : bin) * magnitudes[bin] * magnitudes[bin];
    }
    recent[next] = content;
    next = (next + 1) % recent.length;
    double smoothed = 0;
    for (double value : recent) {
      smoothed += value / recent.length;
    }
    // The text's fixed part of the threshold is a share here, so that the level does not matter.
    double before = excess;
    excess = Math.max(0, smoothed - (1 + margin) * lowPassed);
    lowPassed += LOW_PASS * (smoothed - lowPassed) + Float.MIN_NORMAL;
    boolean peak = rising && excess <= before;
    rising = excess > before;
    return peak;
  }

  /** Returns whether the newest spectrum is above the threshold and still climbing. */
  boolean isRising() {
    return rising;
  }
}
