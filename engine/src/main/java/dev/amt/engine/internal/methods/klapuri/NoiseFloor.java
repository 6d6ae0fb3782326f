package dev.amt.engine.internal.methods.klapuri;

import static dev.amt.engine.internal.methods.common.Windows.BINS;
import static dev.amt.engine.internal.methods.common.Windows.BIN_HZ;

/** Klapuri's noise estimate (2.2): the local mean of the bins that lie below the local mean. */
final class NoiseFloor {

  private final int[] from = new int[BINS];
  private final int[] to = new int[BINS];
  private final double[] sums = new double[BINS + 1];
  private final int[] counts = new int[BINS + 1];

  NoiseFloor() {
    for (int bin = 0; bin < BINS; bin++) {
      double band = criticalBand(bin * BIN_HZ);
      from[bin] = (int) Math.max(0, Math.round(hertz(band - 1) / BIN_HZ));
      to[bin] = (int) Math.min(BINS, Math.round(hertz(band + 1) / BIN_HZ) + 1);
    }
  }

  static double criticalBand(double hertz) {
    return 21.4 * Math.log10(hertz / 229 + 1);
  }

  static double hertz(double criticalBand) {
    return 229 * (Math.pow(10, criticalBand / 21.4) - 1);
  }

  void estimate(float[] spectrum, float[] noise) {
    average(spectrum, noise);
    for (int bin = 0; bin < BINS; bin++) {
      int below =
          Float.floatToRawIntBits(spectrum[bin] - noise[bin])
              >>> 31; // A branch would be a coin toss.
      sums[bin + 1] = sums[bin] + below * spectrum[bin];
      counts[bin + 1] = counts[bin] + below;
    }
    for (int bin = 0; bin < BINS; bin++) {
      int count = counts[to[bin]] - counts[from[bin]];
      if (count > 0) {
        noise[bin] = (float) (sums[to[bin]] - sums[from[bin]]) / count;
      }
    }
    average(noise, noise);
  }

  private void average(float[] values, float[] means) {
    for (int bin = 0; bin < BINS; bin++) {
      sums[bin + 1] = sums[bin] + values[bin];
    }
    for (int bin = 0; bin < BINS; bin++) {
      means[bin] = (float) (sums[to[bin]] - sums[from[bin]]) / (to[bin] - from[bin]);
    }
  }
}
