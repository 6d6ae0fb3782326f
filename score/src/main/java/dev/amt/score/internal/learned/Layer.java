package dev.amt.score.internal.learned;

import java.nio.ByteBuffer;

/** A matrix and its bias. */
final class Layer {
  /** By input, then by output. */
  private final float[][] weights;

  private final float[] bias;

  Layer(float[][] weights, float[][] bias) {
    this.weights = weights;
    this.bias = new float[bias.length];
    for (int i = 0; i < bias.length; i++) {
      this.bias[i] = bias[i][0];
    }
  }

  /** Reads rows, columns, and each row's scale and bytes, and returns them by column. */
  static float[][] matrix(ByteBuffer bytes) {
    int rows = bytes.getInt();
    float[][] columns = new float[bytes.getInt()][rows];
    for (int row = 0; row < rows; row++) {
      float scale = bytes.getFloat();
      for (float[] column : columns) {
        column[row] = scale * bytes.get();
      }
    }
    return columns;
  }

  static Layer read(ByteBuffer bytes) {
    return new Layer(matrix(bytes), matrix(bytes));
  }

  /** Takes its input in parts. */
  float[] apply(float[]... parts) {
    float[] output = bias.clone();
    int input = 0;
    for (float[] part : parts) {
      for (float value : part) {
        if (value != 0) {
          add(output, weights[input], value);
        }
        input++;
      }
    }
    return output;
  }

  static void add(float[] sum, float[] values, float times) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * values[i];
    }
  }

  /** Works in place. */
  static float[] rectify(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, values[i]);
    }
    return values;
  }

  /** Several times as fast as {@link Math#tanh}. */
  static double tanh(double x) {
    return 1 - 2 / (1 + Math.exp(2 * x));
  }

  static double[] softmax(float[] logits, int from, int size) {
    double[] odds = new double[size];
    double total = 0;
    for (int i = 0; i < size; i++) {
      odds[i] = Math.exp(logits[from + i]);
      total += odds[i];
    }
    for (int i = 0; i < size; i++) {
      odds[i] /= total;
    }
    return odds;
  }
}
