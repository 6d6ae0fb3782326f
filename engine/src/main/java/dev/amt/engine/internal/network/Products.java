package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * Takes a group of items through a {@link SparseLayer}. Plain loops are only quick over long rows,
 * so for them a large group is transposed, and each row holds one channel of all its items. The
 * result is the same to the bit.
 */
final class Products {
  private static final int GROUP = 48;
  private static final int LONG_GROUP = 256;
  private static final int LEAST_TRANSPOSED = 112;

  /** The most items of a group. */
  final int most;

  private final Kernels kernels;
  private final float[][] biases;
  // The transposed inputs of a layer, by their number; they share their rows.
  private final float[][][] channels;
  private final float[][] sums;

  /** Makes room for layers of up to so many inputs or outputs. */
  Products(Kernels kernels, int items, int widest) {
    this.kernels = kernels;
    most = Math.min(items, kernels.equals(KernelChoice.PLAIN) ? LONG_GROUP : GROUP);
    biases = new float[most][];
    sums = new float[most < LEAST_TRANSPOSED ? 0 : widest][most];
    float[][] rows = new float[sums.length][most];
    channels = new float[rows.length + 1][][];
    Arrays.setAll(channels, count -> Arrays.copyOf(rows, count));
  }

  /** Maps the rows of so many items. */
  void map(SparseLayer layer, float[][] in, int items, float[][] out, boolean rectify) {
    Arrays.fill(biases, 0, items, layer.bias);
    map(layer, in, items, biases, out, rectify);
  }

  /** The same, with other rows in place of the bias. */
  void map(
      SparseLayer layer, float[][] in, int items, float[][] start, float[][] out, boolean rectify) {
    if (items < LEAST_TRANSPOSED) {
      kernels.multiply(in, layer.byInput, start, out, items, layer.outputs, rectify);
      return;
    }
    transpose(in, items, layer.inputs, channels[layer.inputs]);
    transpose(start, items, layer.outputs, sums);
    kernels.multiply(
        layer.byOutput, channels[layer.inputs], sums, sums, layer.outputs, items, rectify);
    transpose(sums, layer.outputs, items, out);
  }

  /** Adds the result to {@code out}. */
  void add(SparseLayer layer, float[][] in, int items, float[][] out) {
    for (int item = 0; item < items; item++) {
      Kernels.addScaled(out[item], layer.bias, 1);
    }
    map(layer, in, items, out, out, false);
  }

  private static void transpose(float[][] from, int rows, int columns, float[][] to) {
    int row = 0;
    for (; row + 8 <= rows; row += 8) {
      transposeEight(from, row, columns, to);
    }
    for (; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        to[column][row] = from[row][column];
      }
    }
  }

  private static void transposeEight(float[][] from, int row, int columns, float[][] to) {
    float[] a = from[row];
    float[] b = from[row + 1];
    float[] c = from[row + 2];
    float[] d = from[row + 3];
    float[] e = from[row + 4];
    float[] f = from[row + 5];
    float[] g = from[row + 6];
    float[] h = from[row + 7];
    for (int column = 0; column < columns; column++) {
      float[] out = to[column];
      out[row] = a[column];
      out[row + 1] = b[column];
      out[row + 2] = c[column];
      out[row + 3] = d[column];
      out[row + 4] = e[column];
      out[row + 5] = f[column];
      out[row + 6] = g[column];
      out[row + 7] = h[column];
    }
  }
}
