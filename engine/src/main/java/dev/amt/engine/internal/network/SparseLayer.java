package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * A linear map that a few items go through, such as candidate notes: a row holds every channel of
 * one.
 */
public final class SparseLayer {
  final int inputs;
  final int outputs;

  private final float[][] byInput;
  // One row, as often as there can be keys.
  private final float[][] bias = new float[CandidateNetwork.MOST][];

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
    int columns = (outputs + Kernels.SPAN - 1) / Kernels.SPAN * Kernels.SPAN;
    byInput = new float[inputs][columns];
    Arrays.fill(bias, new float[columns]);
    for (int output = 0; output < outputs; output++) {
      for (int i = 0; i < matrix[0].length; i++) {
        byInput[i][output] = scale * matrix[output][i];
      }
      if (weights.has(biasName)) {
        bias[0][output] = scale * weights.matrix(biasName)[output][0];
      }
    }
  }

  /** Returns a zeroed row of outputs for each key that there can be. */
  float[][] rows() {
    return new float[bias.length][bias[0].length];
  }

  /** Puts the start of a row among one key's inputs, from input {@code first} on. */
  void pack(float[] row, int length, float[] packed, int key, int first) {
    int at = Kernels.place(key, inputs) + first * Kernels.TILE;
    for (int i = 0; i < length; i++) {
      packed[at + i * Kernels.TILE] = row[i];
    }
  }

  /** Maps the packed inputs of so many keys. */
  void apply(Kernels kernels, float[] packed, int keys, float[][] out, boolean rectify) {
    apply(kernels, packed, keys, bias, out, rectify);
  }

  /** The same, with other rows in place of the bias. */
  void apply(
      Kernels kernels, float[] packed, int keys, float[][] start, float[][] out, boolean rectify) {
    kernels.multiply(packed, byInput, start, out, keys, bias[0].length, rectify);
  }

  /** Maps one item, whose inputs come in parts, to a new array. Any thread may call it. */
  public float[] map(boolean rectify, float[]... parts) {
    float[] packed = new float[inputs * Kernels.TILE];
    int first = 0;
    for (float[] part : parts) {
      pack(part, part.length, packed, 0, first);
      first += part.length;
    }
    float[][] out = {new float[bias[0].length]};
    // The vector kernels work on several items at once, and are slow until they are compiled.
    apply(KernelChoice.PLAIN, packed, 1, out, rectify);
    return Arrays.copyOf(out[0], outputs);
  }
}
