package dev.amt.training.klapuri;

import dev.amt.engine.evaluation.Accuracy;
import dev.amt.engine.internal.methods.klapuri.HarmonicWeights;
import dev.amt.engine.internal.methods.klapuri.SalienceModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How well the peaks above a threshold match the true pitches (Klapuri 3). */
record PeakScore(Accuracy accuracy, double threshold) {
  private record Peak(double salience, boolean isTrue) {}

  /** Scores the weights at the threshold that suits them best. */
  static PeakScore of(HarmonicWeights weights, List<Mixture> mixtures) {
    SalienceModel model = new SalienceModel(weights);
    List<Peak> peaks = new ArrayList<>();
    int notes = 0;
    for (Mixture mixture : mixtures) {
      float[] salience = model.salience(mixture.whitened(), mixture.noise());
      mixture.truePoints(salience).forEach(point -> peaks.add(new Peak(salience[point], true)));
      mixture.falsePoints(salience).forEach(point -> peaks.add(new Peak(salience[point], false)));
      notes += mixture.pitches().size();
    }
    peaks.sort(Comparator.comparingDouble(Peak::salience).reversed());
    PeakScore best = new PeakScore(new Accuracy(0, 0, 0), 0);
    int right = 0;
    for (int i = 0; i < peaks.size(); i++) {
      right += peaks.get(i).isTrue() ? 1 : 0;
      PeakScore score = new PeakScore(new Accuracy(right, notes, i + 1), peaks.get(i).salience());
      best = score.accuracy.f1() > best.accuracy.f1() ? score : best;
    }
    return best;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "precision %.1f, recall %.1f, F %.1f at threshold %.2f",
        100 * accuracy.precision(),
        100 * accuracy.recall(),
        100 * accuracy.f1(),
        threshold);
  }
}
