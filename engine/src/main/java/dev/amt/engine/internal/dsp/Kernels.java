package dev.amt.engine.internal.dsp;

/**
 * The inner loops, where nearly all the time goes. Each kind rounds in the same order; {@link
 * KernelChoice} picks one.
 */
public interface Kernels {
  /** The partial sums of a dot product, which fill the widest vector. */
  int SUMS = 16;

  /**
   * Returns the length of a product's rows with so many columns: whole pairs of the widest vectors.
   */
  static int padded(int columns) {
    return (columns + 31) & -32;
  }

  /**
   * Returns zeroed rows with room for so many columns. Each fills whole cache lines together with
   * its header, so that all are aligned alike, which makes plain loops a fifth faster.
   */
  static float[][] rows(int count, int columns) {
    return new float[count][padded(columns) + 12];
  }

  /** Adds a multiple of some values to all the sums, in a loop that C2 vectorises. */
  static void addScaled(float[] sums, float[] values, float scale) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += scale * values[i];
    }
  }

  /** Writes a multiple of so many values. The rest of {@code out} may be written too. */
  void scale(float[] values, float factor, float[] out, int count);

  /**
   * Returns the dot product of two runs. Each of the {@link #SUMS} takes every 16th product, and
   * then they are added in fours.
   *
   * @param sums room to work in
   */
  default float dot(float[] a, int aStart, float[] b, int bStart, int length, float[] sums) {
    int whole = length & -SUMS;
    products(a, aStart, b, bStart, whole, sums);
    float sum = 0;
    for (int i = 0; i < SUMS; i += 4) {
      sum += (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]);
    }
    for (int i = whole; i < length; i++) {
      sum += a[aStart + i] * b[bStart + i];
    }
    return sum;
  }

  /** Writes the sums of a {@link #dot} product whose length they divide. */
  void products(float[] a, int aStart, float[] b, int bStart, int length, float[] sums);

  /**
   * Sets the first {@code rows} of {@code out} to those of {@code start} plus the matrix product of
   * {@code left} and {@code right}. The rest of each row may be written too.
   *
   * @param right a multiple of 4 rows, none of them in {@code out}
   * @param packed those of {@code right}
   * @param start may be {@code out}
   * @param rectify whether negative results become 0
   */
  void multiply(
      float[][] left,
      float[][] right,
      Panels packed,
      float[][] start,
      float[][] out,
      int rows,
      int columns,
      boolean rectify);

  /**
   * One radix-2 pass of a Stockham FFT, over runs of {@code run} values that share a twiddle. Each
   * argument holds real parts, then imaginary ones; {@code turns} goes once around the circle.
   */
  void butterflies(float[][] in, float[][] out, float[][] turns, int run);

  /** Scales so many columns of {@code in} to an RMS of 1; {@code scratch} is a row to work in. */
  void normalise(float[][] in, float[][] out, int columns, float epsilon, float[] scratch);
}
