package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.SearchRange;
import java.util.Arrays;
import java.util.List;

/**
 * Peaks of the normalised cross-correlation as candidates, and the cheapest path through them by
 * dynamic programming. Quenneville 5.2.2, after Talkin. A frame is decided a bounded number of
 * frames later, so that it streams.
 */
public final class Rapt implements PitchEstimator {

  /** The states of one frame. State 0 is "no pitch". */
  private static final class Column {
    final double[] logLag;
    final double[] correlation;
    final double[] cost;
    final int[] from;
    int states = 1;

    Column(int capacity) {
      logLag = new double[capacity];
      correlation = new double[capacity];
      cost = new double[capacity];
      from = new int[capacity];
    }
  }

  private final int shortestLag;
  private final double lagWeight;
  private final double jumpCost;
  private final double voicingCost;
  private final double threshold;
  private final CrossCorrelation crossCorrelation;
  private final Column[] columns;
  private int newest;

  public Rapt(MethodSetup setup) {
    int frame = setup.frame(List.of(384, 512, 512), 256, 2048);
    lagWeight = PeakPicker.lagWeight(setup, 0.05);
    jumpCost =
        setup.number(
                "jump-cost", 0.4, 0, 10, "cost of a leap of an octave, in units of correlation")
            / Math.log(2);
    voicingCost =
        setup.number("voicing-cost", 0.3, 0, 10, "cost of a change between pitch and no pitch");
    threshold =
        setup.number(
            "threshold", 0.5, 0.01, 1, "correlation at which pitch and no pitch cost the same");
    SearchRange range = SearchRange.of(setup);
    shortestLag = (int) (Clock.RATE / range.highHz());
    crossCorrelation = new CrossCorrelation(frame, (int) Math.ceil(Clock.RATE / range.lowHz()));
    columns =
        new Column
            [setup.count(
                    "look-ahead",
                    List.of(1, 2, 6),
                    0,
                    30,
                    "frames that the path runs on before a pitch is decided")
                + 2];
    int candidates = setup.count("candidates", List.of(8), 1, 20, "peaks kept in each frame");
    Arrays.setAll(columns, i -> new Column(candidates + 1));
  }

  @Override
  public void estimate(SampleHistory audio, PitchActivations out) {
    newest = (newest + 1) % columns.length;
    findCandidates(crossCorrelation.of(audio), back(0));
    int state = extendPaths(back(1), back(0));
    for (int step = 0; step < lookAhead(); step++) {
      state = back(step).from[state];
    }
    if (state > 0) {
      Column decided = back(lookAhead());
      out.addHertz(
          Clock.RATE / Math.exp(decided.logLag[state]),
          PitchActivations.grade(decided.correlation[state], threshold / 2));
    }
  }

  /** Keeps the cheapest peaks, each with the cost that it has on its own. */
  private void findCandidates(float[] correlation, Column column) {
    column.states = 1;
    double strongest = 0;
    for (int lag = shortestLag; lag < correlation.length - 1; lag++) {
      if (correlation[lag] > 0 && CurvePeaks.isPeak(correlation, lag)) {
        double height = Math.min(1, CurvePeaks.peakHeight(correlation, lag));
        double logLag = Math.log(CurvePeaks.peakPlace(correlation, lag));
        double cost = lagWeight * logLag - Math.log(height);
        int state = column.states < column.cost.length ? column.states++ : dearerThan(cost, column);
        if (state > 0) {
          column.logLag[state] = logLag;
          column.correlation[state] = height;
          column.cost[state] = cost;
        }
        strongest = Math.max(strongest, height);
      }
    }
    // The weight is to choose among lags, so "no pitch" carries that of the best candidate too.
    double cheapest = column.states > 1 ? Double.POSITIVE_INFINITY : 0;
    for (int state = 1; state < column.states; state++) {
      cheapest = Math.min(cheapest, column.cost[state]);
    }
    column.cost[0] = cheapest + strongest - threshold;
  }

  /** Returns the dearest candidate if it costs more than this, or else 0. */
  private static int dearerThan(double cost, Column column) {
    int dearest = 1;
    for (int state = 2; state < column.states; state++) {
      dearest = column.cost[state] > column.cost[dearest] ? state : dearest;
    }
    return column.cost[dearest] > cost ? dearest : 0;
  }

  /** Adds the cheapest way into each state, and returns the state where the best path ends. */
  private int extendPaths(Column previous, Column column) {
    int best = 0;
    for (int state = 0; state < column.states; state++) {
      double cheapest = Double.POSITIVE_INFINITY;
      for (int from = 0; from < previous.states; from++) {
        double step =
            state > 0 && from > 0
                ? jumpCost * Math.abs(column.logLag[state] - previous.logLag[from])
                : state == from ? 0 : voicingCost;
        if (previous.cost[from] + step < cheapest) {
          cheapest = previous.cost[from] + step;
          column.from[state] = from;
        }
      }
      column.cost[state] += cheapest;
      best = column.cost[state] < column.cost[best] ? state : best;
    }
    double least = column.cost[best];
    for (int state = 0; state < column.states; state++) {
      column.cost[state] -= least;
    }
    return best;
  }

  @Override
  public int lookAhead() {
    return columns.length - 2;
  }

  private Column back(int frames) {
    return columns[Math.floorMod(newest - frames, columns.length)];
  }
}
