package dev.amt.score.internal.learned;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the network is shown of an onset: the gaps around it, the pedal, the harmony, and repeated
 * figures.
 */
final class OnsetFeatures {
  private static final int SIZE = 70;
  private static final int[] LAGS = {2, 3, 4, 6, 8, 9, 12, 16, 18, 24, 32};

  private final Onsets onsets;

  /** The octaves of the seconds to the next onset. */
  private final double[] gaps;

  /** For each lag, how much each onset repeats the one so far back. */
  private final double[][] repeats;

  OnsetFeatures(Onsets onsets) {
    this.onsets = onsets;
    gaps = new double[onsets.count];
    for (int i = 0; i < onsets.count; i++) {
      double gap = i + 1 < onsets.count ? onsets.seconds[i + 1] - onsets.seconds[i] : 1;
      gaps[i] = Math.log(Math.min(gap, Onsets.LONGEST_SECONDS) + 0.01) / Math.log(2);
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
        i == 0 ? 1 : 0,
        Math.exp(-i / 4.0));
    double now = onsets.seconds[i];
    double next = i + 1 < onsets.count ? onsets.seconds[i + 1] : now + 1;
    double middle = (now + next) / 2;
    row.add(
        anyBetween(onsets.presses, now - 0.03, next - 0.03),
        anyBetween(onsets.lifts, i == 0 ? 0 : (onsets.seconds[i - 1] + now) / 2, middle),
        onsets.lift(middle) > middle ? 1 : 0);
    for (int interval = 1; interval < 12; interval++) {
      row.add(onsets.chroma[i][(onsets.lowest(i) + interval) % 12] > 0 ? 1 : 0);
    }
    for (double window : new double[] {0.4, 0.8, 1.6, 3.2}) {
      double[] earlier = onsets.struck(now - window, now);
      double[] later = onsets.struck(now, now + window);
      double shared = 0;
      double old = 0;
      double fresh = 0;
      for (int pitch = 0; pitch < 12; pitch++) {
        shared += Math.sqrt(earlier[pitch] * later[pitch]);
        old += earlier[pitch];
        fresh += later[pitch];
      }
      row.add(4 * shared / Math.sqrt(old * fresh + 1e-4) - 2);
    }
    for (double[] alike : repeats) {
      row.add(2 * FeatureRow.around(alike, i, 6) - 1);
    }
    row.addShared(2 * gaps[i] + 9, 14);
    row.addShared(4 * (gaps[i] - before(i)) + 10, 21);
    return row.values;
  }

  private static int anyBetween(double[] times, double from, double until) {
    return Onsets.before(times, until) > Onsets.before(times, from) ? 1 : 0;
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
