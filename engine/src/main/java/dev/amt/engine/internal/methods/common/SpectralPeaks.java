package dev.amt.engine.internal.methods.common;

import dev.amt.engine.internal.dsp.Spectrum;

/** The peaks of a spectrum, from low to high. Reused from frame to frame. */
public final class SpectralPeaks {
  /** The most peaks that a spectrum can have. */
  public static final int CAPACITY = Spectrum.MAX_SIZE / 2;

  // Below this lie only rumble and what is left of a DC offset.
  private static final double LOWEST_HZ = 24;

  private final double[] hertz = new double[CAPACITY];
  private final float[] amplitudes = new float[CAPACITY];
  private int count;

  /** Finds the peaks that reach {@code share} of the largest magnitude. */
  public void find(float[] magnitudes, double binHz, double share) {
    int first = (int) Math.ceil(LOWEST_HZ / binHz);
    float floor = (float) (share * CurvePeaks.largest(magnitudes, first, magnitudes.length));
    count = 0;
    for (int bin = first; bin < magnitudes.length - 1; bin++) {
      if (magnitudes[bin] > floor && CurvePeaks.isPeak(magnitudes, bin)) {
        hertz[count] = CurvePeaks.peakPlace(magnitudes, bin) * binHz;
        amplitudes[count++] = (float) CurvePeaks.peakHeight(magnitudes, bin);
      }
    }
  }

  /** Returns the number of peaks. */
  public int count() {
    return count;
  }

  /** Returns a peak's frequency. */
  public double hertz(int peak) {
    return hertz[peak];
  }

  /** Returns a peak's height. */
  public float amplitude(int peak) {
    return amplitudes[peak];
  }
}
