package dev.amt.training.klapuri;

import dev.amt.engine.internal.methods.klapuri.HarmonicWeights;
import dev.amt.engine.internal.methods.klapuri.PeriodCandidates;
import dev.amt.engine.internal.methods.klapuri.SalienceModel;
import dev.amt.engine.internal.methods.klapuri.Whitener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Klapuri 2.4: W and V are fitted in turn, so that true peaks near 1 and false ones near 0.
 *
 * <p>The text fits only the false peaks of the current weights. The fit then swings, since the
 * peaks that one step suppresses are free to return in the next; so those of earlier steps stay in
 * it.
 */
final class Alternation {
  private static final int PEAKS = 10;
  private static final double EPSILON = 50;
  private static final double[] LOG_BINS =
      IntStream.range(0, Whitener.BINS).mapToDouble(HarmonicWeights::logBin).toArray();

  /** Fills a row of Q or O for one peak, and returns the part of s that the row leaves out. */
  private interface Row {
    double fill(SalienceModel model, Mixture mixture, int point, double[] row);
  }

  private final List<Mixture> mixtures;
  private final Map<Mixture, Set<Integer>> falsePoints = new HashMap<>();

  private Alternation(List<Mixture> mixtures) {
    this.mixtures = mixtures;
  }

  /** Runs steps 1 and 2 a number of times, with bases of {@code m} and {@code n} powers. */
  static HarmonicWeights learn(List<Mixture> mixtures, int m, int n, int rounds) {
    Alternation alternation = new Alternation(mixtures);
    HarmonicWeights weights = initial(m, n);
    for (int round = 0; round < rounds; round++) {
      weights = alternation.updateV(alternation.updateW(weights));
    }
    return weights;
  }

  /** Step 0: the weights that sum the partials by 1/h, which is also the text's baseline. */
  static HarmonicWeights initial(int m, int n) {
    double[] w =
        fit(m, Whitener.BINS, HarmonicWeights::logBin, bin -> 2 * Whitener.BINS / (bin + EPSILON));
    double[] v =
        fit(
            n,
            PeriodCandidates.COUNT,
            HarmonicWeights::logPeriod,
            point -> 1 / (PeriodCandidates.period(point) + EPSILON));
    return new HarmonicWeights(
        Arrays.copyOf(w, HarmonicWeights.SPECTRA * m),
        Arrays.copyOf(v, HarmonicWeights.SALIENCES * n));
  }

  /** Step 1. The salience is linear in W once each harmonic keeps the bin that it has now. */
  private HarmonicWeights updateW(HarmonicWeights weights) {
    int m = weights.m();
    double[] w =
        solve(
            weights,
            HarmonicWeights.SPECTRA * m,
            (model, mixture, point, row) -> {
              for (int copy = 0; copy < PeriodCandidates.COPIES; copy++) {
                int from = PeriodCandidates.copyFrom(copy, point);
                int to = PeriodCandidates.copyTo(copy, point);
                double gain = weights.gain(copy, point) / (to - from);
                for (int raw = from; raw < to; raw++) {
                  for (int harmonic = 1; harmonic <= PeriodCandidates.HARMONICS; harmonic++) {
                    int bin = model.strongestBin(raw, harmonic);
                    if (bin > 0) {
                      addPowers(row, 0, m, LOG_BINS[bin], gain * mixture.whitened()[bin]);
                      addPowers(row, m, m, LOG_BINS[bin], gain * mixture.noise()[bin]);
                      addPowers(row, 2 * m, m, LOG_BINS[bin], gain);
                    }
                  }
                }
              }
              return weights.gain(PeriodCandidates.COPIES, point);
            });
    return new HarmonicWeights(w, weights.v());
  }

  /** Step 2. */
  private HarmonicWeights updateV(HarmonicWeights weights) {
    int n = weights.n();
    double[] v =
        solve(
            weights,
            HarmonicWeights.SALIENCES * n,
            (model, mixture, point, row) -> {
              double x = HarmonicWeights.logPeriod(point);
              for (int copy = 0; copy < PeriodCandidates.COPIES; copy++) {
                addPowers(row, copy * n, n, x, model.copy(copy, point));
              }
              addPowers(row, PeriodCandidates.COPIES * n, n, x, 1);
              return 0;
            });
    return new HarmonicWeights(weights.w(), v);
  }

  private double[] solve(HarmonicWeights weights, int size, Row rows) {
    SalienceModel model = new SalienceModel(weights);
    LeastSquares fit = new LeastSquares(size);
    for (Mixture mixture : mixtures) {
      float[] salience = model.salience(mixture.whitened(), mixture.noise());
      List<Integer> points = new ArrayList<>(mixture.truePoints(salience));
      Set<Integer> falseSoFar = falsePoints.computeIfAbsent(mixture, unused -> new TreeSet<>());
      mixture.falsePoints(salience).stream().limit(PEAKS - points.size()).forEach(falseSoFar::add);
      points.addAll(falseSoFar);
      for (int peak = 0; peak < points.size(); peak++) {
        double[] row = new double[size];
        double rest = rows.fill(model, mixture, points.get(peak), row);
        fit.add(row, (peak < mixture.pitches().size() ? 1 : 0) - rest);
      }
    }
    return fit.solve();
  }

  private static double[] fit(
      int size, int count, IntToDoubleFunction x, IntToDoubleFunction target) {
    LeastSquares fit = new LeastSquares(size);
    for (int i = 0; i < count; i++) {
      double[] row = new double[size];
      addPowers(row, 0, size, x.applyAsDouble(i), 1);
      fit.add(row, target.applyAsDouble(i));
    }
    return fit.solve();
  }

  private static void addPowers(double[] row, int from, int count, double x, double scale) {
    double term = scale;
    for (int i = from; i < from + count; i++) {
      row[i] += term;
      term *= x;
    }
  }
}
