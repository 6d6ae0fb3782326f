package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.SearchRange;
import java.util.function.DoubleUnaryOperator;

/** Picks the strongest peak of a function of lag, whose multiples of the true lag peak too. */
final class PeakPicker {
  private final int from;
  private final int to;
  private final double lagWeight;

  // Of the peak that was picked last.
  double lag;
  double height;

  /** Reads the range and the lag weight; {@code lagOf} gives the lag of a frequency. */
  PeakPicker(MethodSetup setup, double standardWeight, DoubleUnaryOperator lagOf) {
    lagWeight = lagWeight(setup, standardWeight);
    SearchRange range = SearchRange.of(setup);
    double low = lagOf.applyAsDouble(range.lowHz());
    double high = lagOf.applyAsDouble(range.highHz());
    from = Math.max(1, (int) Math.min(low, high));
    to = (int) Math.ceil(Math.max(low, high));
  }

  static double lagWeight(MethodSetup setup, double standard) {
    return setup.number(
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
}
