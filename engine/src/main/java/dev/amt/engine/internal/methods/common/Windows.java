package dev.amt.engine.internal.methods.common;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Spectrum;

/** The window functions that the texts name. */
public final class Windows {
  /** The bins of a spectrum of the largest size. */
  public static final int BINS = Spectrum.MAX_SIZE / 2;

  /** The width of such a bin. */
  public static final double BIN_HZ = (double) Clock.RATE / Spectrum.MAX_SIZE;

  private Windows() {}

  /** Returns the spectrum of a Hann window, padded with zeros to the largest size. */
  public static Spectrum hannSpectrum(int length) {
    return new Spectrum(hann(length), Spectrum.MAX_SIZE);
  }

  /** Returns a Hann window. */
  public static float[] hann(int length) {
    return cosines(length, 0.5, 0.5, 0);
  }

  /** Returns a Hamming window. */
  public static float[] hamming(int length) {
    return cosines(length, 0.54, 0.46, 0);
  }

  /** Returns the three-term Blackman-Harris window. */
  public static float[] blackmanHarris(int length) {
    return cosines(length, 0.42323, 0.49755, 0.07922);
  }

  private static float[] cosines(int length, double constant, double first, double second) {
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / length;
      window[i] = (float) (constant - first * Math.cos(angle) + second * Math.cos(2 * angle));
    }
    return window;
  }
}
