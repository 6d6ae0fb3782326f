package dev.amt.score.internal.rhythm;

import java.util.List;

/**
 * Finds where a figure repeats one that came shortly before, at any pitch. Composers put such
 * repeats at the same place in the beat or bar, which shows how even notes are grouped.
 */
final class RepeatedFigures {
  private static final int FARTHEST = 48;
  private static final int HALF_WINDOW = 5;

  /** For each attack, how many attacks earlier its figure was heard; 0 for none. */
  final int[] lag;

  /** For each attack, from 0 to 1, how much better that repeat is than chance. */
  final double[] strength;

  RepeatedFigures(List<Attack> attacks) {
    int size = attacks.size();
    lag = new int[size];
    strength = new double[size];
    double[] chance = new double[size];
    double[] sums = new double[size + 1];
    for (int distance = 2; distance <= FARTHEST; distance++) {
      for (int i = 0; i < size; i++) {
        sums[i + 1] = sums[i] + (i > distance ? likeness(attacks, i, i - distance) : 0);
      }
      for (int i = distance; i < size; i++) {
        double mean =
            (sums[Math.min(size, i + HALF_WINDOW + 1)] - sums[Math.max(0, i - HALF_WINDOW)])
                / (2 * HALF_WINDOW + 1);
        chance[i] += mean / (Math.min(i, FARTHEST) - 1);
        double nearFirst = mean - 0.04 * Math.log(distance);
        if (nearFirst > strength[i]) {
          strength[i] = nearFirst;
          lag[i] = distance;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      strength[i] = Math.max(0, strength[i] - chance[i]);
    }
  }

  static double likeness(List<Attack> attacks, int i, int j) {
    Attack a = attacks.get(i);
    Attack b = attacks.get(j);
    Attack beforeA = attacks.get(i - 1);
    Attack beforeB = attacks.get(j - 1);
    double gaps =
        (a.seconds() - beforeA.seconds() + 0.05) / (b.seconds() - beforeB.seconds() + 0.05);
    if (gaps < 0.7 || gaps > 1 / 0.7) {
      return 0;
    }
    return 0.4 * likeness(a.highest() - beforeA.highest(), b.highest() - beforeB.highest())
        + 0.4 * likeness(a.lowest() - beforeA.lowest(), b.lowest() - beforeB.lowest())
        + (a.notes().size() == b.notes().size() ? 0.2 : 0);
  }

  private static double likeness(int interval, int other) {
    if (Integer.signum(interval) != Integer.signum(other)) {
      return 0;
    }
    return Math.abs(interval - other) <= 1 ? 1 : 0.5;
  }
}
