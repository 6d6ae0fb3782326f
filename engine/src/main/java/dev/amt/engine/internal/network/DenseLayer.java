package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/** A linear map that all keys go through at once: a row holds one channel of every key. */
final class DenseLayer {
  private static final int ROW_LENGTH = 96;

  final int inputs;
  final int outputs;

  private final float[] packed;
  private final float[][] bias;

  /** Loads the layer; {@code bias} holds a value for each output, or a row of them for each key. */
  DenseLayer(float[][] matrix, float[][] bias, float scale) {
    inputs = matrix[0].length;
    outputs = Math.max(Kernels.TILE, matrix.length);
    packed = new float[inputs * outputs];
    this.bias = rows(outputs);
    for (int output = 0; output < matrix.length; output++) {
      for (int i = 0; i < inputs; i++) {
        packed[Kernels.place(output, inputs) + i * Kernels.TILE] = scale * matrix[output][i];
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

  static DenseLayer load(WeightsFile weights, String name, float scale) {
    return new DenseLayer(weights.matrix(name + ".weight"), weights.matrix(name + ".bias"), scale);
  }

  /** Returns zeroed rows, a little longer than the keys so that the widest vectors divide them. */
  static float[][] rows(int count) {
    return new float[count][ROW_LENGTH];
  }

  void apply(Kernels kernels, float[][] in, float[][] out, boolean rectify) {
    kernels.multiply(packed, in, bias, out, outputs, Frame.KEYS, rectify);
  }

  /** Adds the result to {@code sum}. */
  void add(Kernels kernels, float[][] in, float[][] sum) {
    kernels.multiply(packed, in, sum, sum, outputs, Frame.KEYS, false);
    for (int output = 0; output < outputs; output++) {
      float[] row = sum[output];
      float[] offsets = bias[output];
      for (int key = 0; key < Frame.KEYS; key++) {
        row[key] += offsets[key];
      }
    }
  }
}
