package dev.amt.plugin.internal.live;

/** A peak meter that falls by 30 dB a second. Thread-safe. */
public final class PeakMeter {
  private static final double FALL_PER_NANO = 30 * Math.log(10) / 20 / 1e9;

  private double peak;
  private long peakAt = System.nanoTime();

  /** Takes every {@code step}-th sample from {@code first} on: one channel, or all. */
  void measure(float[] samples, int first, int step, int count) {
    float loudest = 0;
    for (int i = first; i < count; i += step) {
      // A comparison, since Math.max would keep a NaN for ever.
      if (Math.abs(samples[i]) > loudest) {
        loudest = Math.abs(samples[i]);
      }
    }
    synchronized (this) {
      peak = Math.max(level(), Math.min(1, loudest));
      peakAt = System.nanoTime();
    }
  }

  synchronized double level() {
    return peak * Math.exp(-FALL_PER_NANO * (System.nanoTime() - peakAt));
  }
}
