package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.Panels;

/**
 * A linear map that all keys of a few frames go through at once: a row holds one channel of every
 * key, frame after frame.
 */
final class DenseLayer {
  /** The most frames in a row. Plain loops are only quick over long rows. */
  static final int MOST_FRAMES = 4;

  final int inputs;
  final int outputs;
  private final float[][] weights;
  private final float[][] bias;

  /** Loads the layer; {@code bias} holds a value for each output, or a row of them for each key. */
  DenseLayer(float[][] matrix, float[][] bias, float scale) {
    inputs = matrix[0].length;
    outputs = matrix.length;
    weights = new float[outputs][inputs];
    this.bias = rows(outputs, MOST_FRAMES);
    for (int output = 0; output < outputs; output++) {
      Kernels.addScaled(weights[output], matrix[output], scale);
      for (int column = 0; column < this.bias[output].length; column++) {
        this.bias[output][column] =
            scale * (bias[0].length == 1 ? bias[output][0] : bias[column % Frame.KEYS][output]);
      }
    }
  }

  static DenseLayer load(WeightsFile weights, String name, float scale) {
    return new DenseLayer(weights.matrix(name + ".weight"), weights.matrix(name + ".bias"), scale);
  }

  /** Returns zeroed rows for so many frames, of a length that the widest vectors divide. */
  static float[][] rows(int count, int frames) {
    return Kernels.rows(count, frames * Frame.KEYS);
  }

  void apply(
      Kernels kernels, float[][] in, Panels room, int frames, float[][] out, boolean rectify) {
    kernels.multiply(weights, in, room, bias, out, outputs, frames * Frame.KEYS, rectify);
  }

  /** Adds the result to {@code sums}. */
  void add(Kernels kernels, float[][] in, Panels room, int frames, float[][] sums) {
    kernels.multiply(weights, in, room, sums, sums, outputs, frames * Frame.KEYS, false);
    for (int output = 0; output < outputs; output++) {
      Kernels.addScaled(sums[output], bias[output], 1);
    }
  }
}
