package dev.amt.score.internal.learned;

/** The inputs of the network for one note or one attack, added in the order of features.py. */
final class FeatureRow {
  final float[] values;
  private int filled;

  FeatureRow(int size) {
    values = new float[size];
  }

  void add(double... more) {
    for (double value : more) {
      values[filled++] = (float) value;
    }
  }

  /** Shares a value between the two nearest of 0, 1, ... count - 1. */
  void addShared(double value, int count) {
    for (int i = 0; i < count; i++) {
      values[filled++] =
          (float) Math.max(0, 1 - Math.abs(Math.max(0, Math.min(count - 1, value)) - i));
    }
  }

  /** Returns the mean of a value's neighbourhood. */
  static double around(double[] values, int index, int reach) {
    int from = Math.max(0, index - reach);
    int to = Math.min(values.length, index + reach + 1);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }
}
