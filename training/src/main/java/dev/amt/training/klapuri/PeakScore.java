package dev.amt.training.klapuri;

import dev.amt.engine.internal.methods.klapuri.HarmonicWeights;
import dev.amt.engine.internal.methods.klapuri.SalienceModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How well the peaks above a threshold match the true pitches (Klapuri 3). */
record PeakScore(double precision, double recall, double threshold) {
  private record Peak(double salience, boolean isTrue) {}

  /** Scores the weights at the threshold that suits them best. */
  static PeakScore of(HarmonicWeights weights, List<Mixture> mixtures) {
    SalienceModel model = new SalienceModel(weights);
    List<Peak> peaks = new ArrayList<>();
    int notes = 0;
    for (Mixture mixture : mixtures) {
      float[] salience = model.salience(mixture.whitened, mixture.noise);
      mixture.truePoints(salience).forEach(point -> peaks.add(new Peak(salience[point], true)));
      mixture.falsePoints(salience).forEach(point -> peaks.add(new Peak(salience[point], false)));
      notes += mixture.pitches.size();
    }
    peaks.sort(Comparator.comparingDouble(Peak::salience).reversed());
    PeakScore best = new PeakScore(0, 0, 0);
    double right = 0;
    for (int i = 0; i < peaks.size(); i++) {
      right += peaks.get(i).isTrue() ? 1 : 0;
      PeakScore score = new PeakScore(right / (i + 1), right / notes, peaks.get(i).salience());
      best = score.f() > best.f() ? score : best;
    }
    return best;
  }

  double f() {
    return precision == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "precision %.1f, recall %.1f, F %.1f at threshold %.2f",
        100 * precision,
        100 * recall,
        100 * f(),
        threshold);
  }
}
