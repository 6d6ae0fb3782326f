package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.Option;

/** Picks the strongest peak of a function of lag, whose multiples of the true lag peak too. */
final class PeakPicker {
  private final int from;
  private final int to;
  private final double lagWeight;
  private double lag;
  private double height;

  /** Searches between two lags, and divides each peak by its lag to the power {@code lagWeight}. */
  PeakPicker(double shortest, double longest, double lagWeight) {
    from = Math.max(1, (int) shortest);
    to = (int) Math.ceil(longest);
    this.lagWeight = lagWeight;
  }

  static Option<Double> lagWeight(double standard) {
    return Option.number(
        "lag-weight",
        standard,
        -1,
        1,
        "peaks are divided by their lag to this power, against errors of an octave");
  }

  /** Returns whether the curve has a positive peak in the range. */
  boolean pick(float[] curve) {
    double best = 0;
    for (int at = from; at <= Math.min(to, curve.length - 2); at++) {
      if (curve[at] > 0 && CurvePeaks.isPeak(curve, at)) {
        double score =
            CurvePeaks.peakHeight(curve, at)
                * Math.pow(CurvePeaks.peakPlace(curve, at), -lagWeight);
        if (score > best) {
          best = score;
          lag = CurvePeaks.peakPlace(curve, at);
          height = CurvePeaks.peakHeight(curve, at);
        }
      }
    }
    return best > 0;
  }

  double lag() {
    return lag;
  }

  double height() {
    return height;
  }
}
