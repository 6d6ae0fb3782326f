package dev.amt.score.internal.learned;

/** Arithmetic on what the network's layers put out. */
final class Logits {
  private Logits() {}

  static void add(float[] sum, float[] values, float times) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * values[i];
    }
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
