package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/** A linear map that every key goes through, padded with zeros and packed for the kernels. */
final class Layer {
  final int inputs;
  final int outputs;

  private final float[] packed;
  private final float[][] bias;

  /** Loads the layer; {@code bias} holds a value for each output, or a row of them for each key. */
  Layer(float[][] matrix, float[][] bias, float scale) {
    inputs = roundUp(matrix[0].length, 4);
    outputs = roundUp(matrix.length, Kernels.OUTPUT_TILE);
    packed = new float[inputs * outputs];
    this.bias = Kernels.rows(outputs);
    for (int output = 0; output < matrix.length; output++) {
      int lane = output % Kernels.OUTPUT_TILE;
      for (int i = 0; i < matrix[output].length; i++) {
        packed[(output - lane) * inputs + i * Kernels.OUTPUT_TILE + lane] =
            scale * matrix[output][i];
      }
      if (bias[0].length == 1) {
        Arrays.fill(this.bias[output], scale * bias[output][0]);
      } else {
        for (int key = 0; key < bias.length; key++) {
          this.bias[output][key] = scale * bias[key][output];
        }
      }
    }
  }

  static Layer load(Weights weights, String name) {
    return new Layer(weights.matrix(name + ".weight"), weights.matrix(name + ".bias"), 1);
  }

  void apply(Kernels kernels, float[][] in, float[][] out, boolean rectify) {
    kernels.multiply(packed, in, bias, out, rectify);
  }

  /** Adds the result to {@code sum}. */
  void add(Kernels kernels, float[][] in, float[][] sum) {
    kernels.multiply(packed, in, sum, sum, false);
    for (int output = 0; output < outputs; output++) {
      float[] row = sum[output];
      float[] offsets = bias[output];
      for (int key = 0; key < Kernels.COLUMNS; key++) {
        row[key] += offsets[key];
      }
    }
  }

  private static int roundUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }
}
