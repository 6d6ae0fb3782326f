package dev.amt.engine.internal.dsp;

/** The inner loops, where nearly all the time goes. */
public interface Kernels {
  /** The elements of a row that count: one for each key. */
  int COLUMNS = 88;

  /** The length of a row's array, so that the widest vectors divide it. */
  int ROW_LENGTH = 96;

  /** The number of a matrix's outputs is a multiple of this. */
  int OUTPUT_TILE = 8;

  /** Returns the fastest kernels that this JVM can run. */
  static Kernels best() {
    return KernelChoice.BEST;
  }

  /** Returns the kernels that need no Vector API. */
  static Kernels plain() {
    return new PlainKernels();
  }

  /** Returns zeroed rows. */
  static float[][] rows(int count) {
    return new float[count][ROW_LENGTH];
  }

  /** Returns the dot product of two runs. */
  float dot(float[] a, int aStart, float[] b, int bStart, int length);

  /**
   * Sets each row of {@code out} to the same row of {@code start} plus a weighted sum of the rows
   * of {@code in}.
   *
   * @param weights for each tile of outputs, for each input, the tile's weights
   * @param in a multiple of 4 rows, none of them in {@code out}
   * @param start may be {@code out}
   * @param rectify whether negative results become 0
   */
  void multiply(float[] weights, float[][] in, float[][] start, float[][] out, boolean rectify);

  /** Scales each column of {@code in} to an RMS of 1; {@code scratch} is a row to work in. */
  void normalise(float[][] in, float[][] out, float epsilon, float[] scratch);
}
