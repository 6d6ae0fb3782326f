package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.Panels;
import java.util.Arrays;

/**
 * A linear map that a few items go through, such as candidate notes: a row holds every channel of
 * one.
 */
public final class SparseLayer {

  private static final int GROUP = 32;

  final int inputs;
  final int outputs;

  final float[][] byInput;
  final float[][] byOutput;
  final float[] bias;
  final Panels panels = new Panels(false);

  /** Loads a layer; one that has no bias in the file gets zeros. */
  public SparseLayer(WeightsFile weights, String name, float scale) {
    this(weights, name + ".weight", name + ".bias", scale);
  }

  /** The same, by the names of its two matrices. */
  public SparseLayer(WeightsFile weights, String matrixName, String biasName, float scale) {
    float[][] matrix = weights.matrix(matrixName);
    // The kernels take inputs in fours.
    inputs = (matrix[0].length + 3) & -4;
    outputs = matrix.length;

    byInput = Kernels.rows(inputs, outputs);
    byOutput = new float[outputs][inputs];
    bias = Kernels.rows(1, outputs)[0];
    for (int output = 0; output < outputs; output++) {
      take(output, matrix[output], scale);
    }
    for (int output = 0; output < outputs && weights.has(biasName); output++) {
      bias[output] = scale * weights.matrix(biasName)[output][0];
    }
  }

  private void take(int output, float[] row, float scale) {
    for (int i = 0; i < row.length; i++) {
      byOutput[output][i] = scale * row[i];
      byInput[i][output] = scale * row[i];
    }
  }

  /**
   * Maps some items to new rows. Any thread may call it.
   *
   * @param parts each has a row for every item, and together they are its inputs
   */
  public float[][] map(boolean rectify, float[][]... parts) {
    float[][] out = new float[parts[0].length][outputs];
    float[][] in = new float[Math.min(GROUP, out.length)][inputs];
    float[][] biases = new float[in.length][];
    Arrays.fill(biases, bias);
    for (int first = 0; first < out.length; first += GROUP) {
      int count = Math.min(GROUP, out.length - first);
      for (int i = 0; i < count; i++) {
        join(parts, first + i, in[i]);
      }
      KernelChoice.PLAIN.multiply(
          in,
          byInput,
          panels,
          biases,
          Arrays.copyOfRange(out, first, first + count),
          count,
          outputs,
          rectify);
    }
    return out;
  }

  private static void join(float[][][] parts, int item, float[] row) {
    int at = 0;
    for (float[][] part : parts) {
      System.arraycopy(part[item], 0, row, at, part[item].length);
      at += part[item].length;
    }
  }
}
