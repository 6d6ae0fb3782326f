package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/** Tables with a row for each item. */
final class ByItem implements Layout {
  // The inputs of so many items stay in the cache while the weights go by.
  private static final int GROUP = 24;

  private final Kernels kernels;
  private final float[] sums = new float[Kernels.SUMS];
  private final float[][] gathered;
  private final float[][] inputs = new float[GROUP][];
  private final float[][] biases = new float[GROUP][];
  private final float[][] results = new float[GROUP][];

  /** Makes room for layers of up to so many inputs. */
  ByItem(Kernels kernels, int widest) {
    this.kernels = kernels;
    gathered = table(GROUP, widest);
  }

  @Override
  public float[][] table(int items, int channels) {
    return Kernels.rows(items, channels);
  }

  @Override
  public void set(float[][] table, int item, float[] values, int channels) {
    System.arraycopy(values, 0, table[item], 0, channels);
  }

  @Override
  public void get(float[][] table, int item, float[] values, int channels) {
    System.arraycopy(table[item], 0, values, 0, channels);
  }

  @Override
  public void normalise(float[][] in, int count, int channels, float[][] out, int first, int ring) {
    for (int item = 0; item < count; item++) {
      float[] row = in[item];
      float squares = kernels.dot(row, 0, row, 0, channels, sums);
      kernels.scale(
          row,
          1 / (float) Math.sqrt(squares / channels + EPSILON),
          out[(first + item) & (ring - 1)],
          channels);
    }
  }

  @Override
  public void map(SparseLayer layer, float[][] in, int count, float[][] out, boolean rectify) {
    Arrays.fill(biases, layer.bias);
    for (int first = 0; first < count; first += GROUP) {
      multiply(layer, group(in, first, count, inputs), biases, first, count, out, rectify);
    }
  }

  @Override
  public void add(SparseLayer layer, float[][] in, int count, float[][] out, boolean rectify) {
    for (int first = 0; first < count; first += GROUP) {
      multiply(layer, group(in, first, count, inputs), results, first, count, out, rectify);
    }
  }

  @Override
  public void addBias(SparseLayer layer, int count, float[][] out) {
    for (int item = 0; item < count; item++) {
      Kernels.addScaled(out[item], layer.bias, 1);
    }
  }

  @Override
  public void gather(SparseLayer layer, float[][] in, int[][] looks, int count, float[][] out) {
    int width = layer.inputs / looks.length;
    Arrays.fill(biases, layer.bias);
    for (int first = 0; first < count; first += GROUP) {
      for (int look = 0; look < looks.length; look++) {
        copy(in, looks[look], first, Math.min(GROUP, count - first), look * width, width);
      }
      multiply(layer, gathered, biases, first, count, out, true);
    }
  }

  private void copy(float[][] in, int[] numbers, int first, int count, int place, int width) {
    for (int i = 0; i < count; i++) {
      System.arraycopy(in[numbers[first + i]], 0, gathered[i], place, width);
    }
  }

  private void multiply(
      SparseLayer layer,
      float[][] in,
      float[][] start,
      int first,
      int count,
      float[][] out,
      boolean rectify) {
    kernels.multiply(
        in,
        layer.byInput,
        layer.panels,
        start,
        group(out, first, count, results),
        Math.min(GROUP, count - first),
        layer.outputs,
        rectify);
  }

  private static float[][] group(float[][] table, int first, int count, float[][] rows) {
    System.arraycopy(table, first, rows, 0, Math.min(GROUP, count - first));
    return rows;
  }
}
