package dev.amt.score.internal.learned;

import java.util.stream.IntStream;

/** Arithmetic on what the network's layers put out. */
final class Logits {
  private static final int REACH = 14;
  private static final int STEPS = 128;
  private static final double[] SHARES =
      IntStream.rangeClosed(0, 2 * REACH * STEPS + 1)
          .mapToDouble(i -> 1 / (1 + Math.exp(REACH - (double) i / STEPS)))
          .toArray();

  private Logits() {}

  static void add(float[] sum, float[] values, float times) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * values[i];
    }
  }

  static void rectify(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, values[i]);
    }
  }

  /** Several times as fast as {@link Math#tanh}. */
  static double tanh(double x) {
    return 2 * share(2 * x) - 1;
  }

  /** Returns the logistic function from a table, to a millionth. */
  static double share(double logit) {
    double place = (logit < -REACH ? 0 : logit > REACH ? 2 * REACH : logit + REACH) * STEPS;
    int below = (int) place;
    return SHARES[below] + (place - below) * (SHARES[below + 1] - SHARES[below]);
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
