package dev.amt.score.internal.learned;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the network is shown of an onset: the gaps around it, changes of harmony, and repeated
 * figures.
 */
final class OnsetFeatures {
  private static final int SIZE = 44;
  private static final int[] LAGS = {2, 3, 4, 6, 8, 12, 16};

  private final Onsets onsets;

  /** The octaves of the seconds to the next onset. */
  private final double[] gaps;

  /** How much of each pitch class was struck before each onset. */
  private final double[][] struck;

  /** For each lag, how much each onset repeats the one so far back. */
  private final double[][] repeats;

  OnsetFeatures(Onsets onsets) {
    this.onsets = onsets;
    gaps = new double[onsets.count];
    struck = new double[onsets.count + 1][12];
    for (int i = 0; i < onsets.count; i++) {
      double gap = i + 1 < onsets.count ? onsets.seconds[i + 1] - onsets.seconds[i] : 1;
      gaps[i] = Math.log(Math.min(gap, Onsets.LONGEST_SECONDS) + 0.01) / Math.log(2);
      for (int pitch = 0; pitch < 12; pitch++) {
        struck[i + 1][pitch] = struck[i][pitch] + onsets.chroma[i][pitch];
      }
    }
    repeats =
        Arrays.stream(LAGS)
            .mapToObj(
                lag ->
                    IntStream.range(0, onsets.count)
                        .mapToDouble(i -> likeness(i, Math.max(0, i - lag)))
                        .toArray())
            .toArray(double[][]::new);
  }

  float[] of(int i) {
    FeatureRow row = new FeatureRow(SIZE);
    row.add(
        gaps[i] / 2 + 1,
        before(i) / 2 + 1,
        gaps[i] - FeatureRow.around(gaps, i, 8),
        Math.log((double) onsets.first[i + 1] - onsets.first[i]),
        i == 0 ? 1 : 0);
    for (double window : new double[] {0.4, 0.8, 1.6, 3.2}) {
      double[] from = struck[onsets.from(onsets.seconds[i] - window)];
      double[] to = struck[onsets.from(onsets.seconds[i] + window)];
      double shared = 0;
      double old = 0;
      double fresh = 0;
      for (int pitch = 0; pitch < 12; pitch++) {
        shared += Math.sqrt((struck[i][pitch] - from[pitch]) * (to[pitch] - struck[i][pitch]));
        old += struck[i][pitch] - from[pitch];
        fresh += to[pitch] - struck[i][pitch];
      }
      row.add(4 * shared / Math.sqrt(old * fresh + 1e-4) - 2);
    }
    for (double[] alike : repeats) {
      row.add(2 * FeatureRow.around(alike, i, 6) - 1);
    }
    row.addShared(1.5 * gaps[i] + 7.5, 11);
    row.addShared(3 * (gaps[i] - before(i)) + 8, 17);
    return row.values;
  }

  private double before(int i) {
    return i == 0 ? 0 : gaps[i - 1];
  }

  private double likeness(int i, int j) {
    return (likeness(onsets::highest, i, j) + likeness(onsets::lowest, i, j))
        * Math.exp(-Math.abs(before(i) - before(j)));
  }

  private static double likeness(IntUnaryOperator line, int i, int j) {
    int move = line.applyAsInt(i) - line.applyAsInt(Math.max(0, i - 1));
    int other = line.applyAsInt(j) - line.applyAsInt(Math.max(0, j - 1));
    return Integer.signum(move) == Integer.signum(other)
        ? Math.exp(-Math.abs(move - other) / 2.0)
        : 0;
  }
}
