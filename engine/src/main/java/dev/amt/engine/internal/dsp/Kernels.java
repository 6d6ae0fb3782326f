package dev.amt.engine.internal.dsp;

/** The inner loops. */
public interface Kernels {
  /** Returns the fastest kernels that this JVM can run. */
  static Kernels best() {
    return (a, aStart, b, bStart, length) -> {
      float sum = 0;
      for (int i = 0; i < length; i++) {
        sum += a[aStart + i] * b[bStart + i];
      }
      return sum;
    };
  }

  /** Returns the dot product of two runs. */
  float dot(float[] a, int aStart, float[] b, int bStart, int length);
}
