package dev.amt.engine.internal.dsp;

import dev.amt.engine.internal.Clock;

/**
 * The magnitude spectrum of a stream's newest samples. The window is scaled to sum to 1, so a sine
 * of amplitude 1 peaks at 0.5.
 */
public final class Spectrum {
  /** The largest transform, a quarter of a second. */
  public static final int MAX_SIZE = 4096;

  private final float[] window;
  private final float[] buffer;
  private final float[] magnitudes;
  private final RealFft fft;

  /** Pads the window with zeros to {@code size}, a power of two up to {@link #MAX_SIZE}. */
  public Spectrum(float[] window, int size) {
    if (Integer.bitCount(size) != 1 || size > MAX_SIZE || window.length > size) {
      throw new IllegalArgumentException(
          "no FFT of size " + size + " for a window of " + window.length);
    }
    double sum = 0;
    for (float weight : window) {
      sum += weight;
    }
    this.window = new float[window.length];
    for (int i = 0; i < window.length; i++) {
      this.window[i] = (float) (window[i] / sum);
    }
    buffer = new float[size];
    magnitudes = new float[size / 2];
    fft = new RealFft(size, KernelChoice.best());
  }

  /** Returns a window that rises as a squared sine and falls over its last {@code fall} samples. */
  public static float[] window(int length, int fall) {
    float[] window = new float[length];
    int rise = length - fall;
    for (int i = 0; i < length; i++) {
      double sine =
          Math.sin(Math.PI / 2 * (i < rise ? (i + 0.5) / rise : (length - i - 0.5) / fall));
      window[i] = (float) (sine * sine);
    }
    return window;
  }

  /** Returns the width of a bin. */
  public double binHz() {
    return (double) Clock.RATE / buffer.length;
  }

  /**
   * Returns the bins from 0 Hz to just below half the rate. The array is reused by the next call.
   */
  public float[] magnitudes(SampleHistory audio) {
    float[] samples = buffer;
    float[] weights = window;
    audio.latest(samples, weights.length);
    for (int i = 0; i < weights.length; i++) {
      samples[i] *= weights[i];
    }
    float[] out = magnitudes;
    fft.power(samples, out);
    for (int bin = 0; bin < out.length; bin++) {
      out[bin] = (float) Math.sqrt(out[bin]);
    }
    return out;
  }
}
