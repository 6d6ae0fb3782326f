package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.Panels;

/**
 * A linear map that a few items go through, such as candidate notes: a row holds every channel of
 * one.
 */
public final class SparseLayer {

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

  /** Maps one item, whose inputs come in parts, to a new array. Any thread may call it. */
  public float[] map(boolean rectify, float[]... parts) {
    float[][] in = new float[1][inputs];
    int first = 0;
    for (float[] part : parts) {
      System.arraycopy(part, 0, in[0], first, part.length);
      first += part.length;
    }
    float[][] out = new float[1][outputs];
    KernelChoice.PLAIN.multiply(
        in, byInput, panels, new float[][] {bias}, out, 1, outputs, rectify);
    return out[0];
  }
}
