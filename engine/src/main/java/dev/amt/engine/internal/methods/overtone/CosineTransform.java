package dev.amt.engine.internal.methods.overtone;

import dev.amt.engine.internal.dsp.RealFft;

/** The unscaled DCT-II, by an FFT of the even samples followed by the odd ones in reverse. */
final class CosineTransform {
  private final RealFft fft;
  private final float[] folded;
  private final float[] cosines;

  CosineTransform(int size) {
    fft = new RealFft(size);
    folded = new float[size];
    cosines = new float[size];
    for (int k = 0; k < size; k++) {
      cosines[k] = (float) Math.cos(Math.PI * k / (2 * size));
    }
  }

  /** Replaces the samples by their coefficients. */
  void apply(float[] values) {
    int size = folded.length;
    for (int i = 0; i < size / 2; i++) {
      folded[i] = values[2 * i];
      folded[size - 1 - i] = values[2 * i + 1];
    }
    float[][] bins = fft.transform(folded);
    values[0] = bins[0][0];
    values[size / 2] = bins[1][0] * cosines[size / 2];
    for (int k = 1; k < size / 2; k++) {
      values[k] = bins[0][k] * cosines[k] + bins[1][k] * cosines[size - k];
      values[size - k] = bins[0][k] * cosines[size - k] - bins[1][k] * cosines[k];
    }
  }
}
