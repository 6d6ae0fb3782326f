package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.PlainKernels;
import java.util.Arrays;

/** Tables with a row for each channel, for plain loops. */
final class ByChannel implements Layout {
  private static final int BLOCK = PlainKernels.BLOCK_INPUTS;

  // For a block of inputs, and for the sums of a dot product.
  private final float[][] scratch;

  /** Makes room for so many items at once. */
  ByChannel(int items) {
    scratch = table(items, Math.max(BLOCK, Kernels.SUMS));
  }

  @Override
  public float[][] table(int items, int channels) {
    return Kernels.rows(channels, items);
  }

  @Override
  public void set(float[][] table, int item, float[] values, int channels) {
    for (int channel = 0; channel < channels; channel++) {
      table[channel][item] = values[channel];
    }
  }

  @Override
  public void get(float[][] table, int item, float[] values, int channels) {
    for (int channel = 0; channel < channels; channel++) {
      values[channel] = table[channel][item];
    }
  }

  @Override
  public void normalise(float[][] in, int count, int channels, float[][] out, int first, int ring) {
    // In the order of a dot product.
    for (int channel = 0; channel < channels; channel++) {
      if (channel < Kernels.SUMS) {
        Arrays.fill(scratch[channel], 0);
      }
      addSquares(scratch[channel % Kernels.SUMS], in[channel], count);
    }
    float[] scales = scales(count, channels);
    int start = first & (ring - 1);
    int before = Math.min(count, ring - start);
    for (int channel = 0; channel < channels; channel++) {
      multiply(in[channel], scales, scratch[1], count);
      System.arraycopy(scratch[1], 0, out[channel], start, before);
      System.arraycopy(scratch[1], before, out[channel], 0, count - before);
    }
  }

  private static void addSquares(float[] sums, float[] row, int count) {
    for (int k = 0; k < count; k++) {
      sums[k] = PlainKernels.fused(row[k], row[k], sums[k]);
    }
  }

  private float[] scales(int count, int channels) {
    for (int k = 0; k < count; k++) {
      float squares = 0;
      for (int i = 0; i < Kernels.SUMS; i += 4) {
        squares += (scratch[i][k] + scratch[i + 1][k]) + (scratch[i + 2][k] + scratch[i + 3][k]);
      }
      scratch[0][k] = 1 / (float) Math.sqrt(squares / channels + EPSILON);
    }
    return scratch[0];
  }

  private static void multiply(float[] row, float[] scales, float[] out, int count) {
    for (int k = 0; k < count; k++) {
      out[k] = scales[k] * row[k];
    }
  }

  @Override
  public void map(SparseLayer layer, float[][] in, int count, float[][] out, boolean rectify) {
    fill(layer, count, out);
    add(layer, in, count, out, rectify);
  }

  @Override
  public void add(SparseLayer layer, float[][] in, int count, float[][] sums, boolean rectify) {
    for (int first = 0; first < layer.inputs; first += BLOCK) {
      addBlock(layer, first, in, first, count, sums);
    }
    if (rectify) {
      rectify(layer, count, sums);
    }
  }

  @Override
  public void addBias(SparseLayer layer, int count, float[][] sums) {
    for (int output = 0; output < layer.outputs; output++) {
      float[] row = sums[output];
      float bias = layer.bias[output];
      for (int k = 0; k < count; k++) {
        row[k] += bias;
      }
    }
  }

  @Override
  public void gather(SparseLayer layer, float[][] in, int[][] looks, int count, float[][] out) {
    int width = layer.inputs / looks.length;
    fill(layer, count, out);
    for (int first = 0; first < layer.inputs; first += BLOCK) {
      for (int input = first; input < Math.min(layer.inputs, first + BLOCK); input += 2) {
        copyTwo(in, input % width, looks[input / width], count, input - first);
      }
      addBlock(layer, first, scratch, 0, count, out);
    }
    rectify(layer, count, out);
  }

  private void copyTwo(float[][] in, int channel, int[] numbers, int count, int place) {
    float[] a = in[channel];
    float[] b = in[channel + 1];
    float[] toA = scratch[place];
    float[] toB = scratch[place + 1];
    for (int k = 0; k < count; k++) {
      int number = numbers[k];
      toA[k] = a[number];
      toB[k] = b[number];
    }
  }

  private static void fill(SparseLayer layer, int count, float[][] out) {
    for (int output = 0; output < layer.outputs; output++) {
      Arrays.fill(out[output], 0, count, layer.bias[output]);
    }
  }

  /** Adds what a block of inputs gives, which lie in rows from {@code row} on. */
  private static void addBlock(
      SparseLayer layer, int first, float[][] in, int row, int count, float[][] sums) {
    PlainKernels.addLong(
        layer.byOutput,
        first,
        Math.min(BLOCK, layer.inputs - first),
        in,
        row,
        sums,
        layer.outputs,
        count);
  }

  private static void rectify(SparseLayer layer, int count, float[][] sums) {
    for (int output = 0; output < layer.outputs; output++) {
      PlainKernels.rectify(sums[output], count);
    }
  }
}
