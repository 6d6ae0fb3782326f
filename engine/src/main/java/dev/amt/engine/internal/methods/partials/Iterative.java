package dev.amt.engine.internal.methods.partials;

import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import java.util.List;

/** The methods that take the candidate whose partials have the largest sum. */
public final class Iterative {
  private Iterative() {}

  /** Takes that one alone. Quenneville 5.3.3. */
  public static PitchEstimator harmonicity(MethodSetup setup) {
    PartialPatterns patterns = new PartialPatterns(setup, false);
    return (audio, out) -> {
      patterns.update(audio);
      int candidate = patterns.loudest();
      if (candidate >= 0) {
        out.addHertz(patterns.hertz(candidate), 1);
      }
    };
  }

  /** Subtracts its smoothed partials, and repeats. Quenneville 6.3.1, after Pertusa and Iñesta. */
  public static PitchEstimator create(MethodSetup setup) {
    PartialPatterns patterns = new PartialPatterns(setup, true);
    SpectralSmoothing smoothing = SpectralSmoothing.of(setup);
    int polyphony = setup.count("polyphony", List.of(7), 1, 16, "the most notes at once");
    double threshold =
        setup.number(
            "threshold",
            0.2,
            0.001,
            1,
            "gamma, the least loudness as a share of the loudest note's");
    float[] pattern = new float[patterns.length()];
    float[] smoothed = new float[patterns.length()];
    return (audio, out) -> {
      patterns.update(audio);
      float loudest = 0;
      // Notes below the threshold are reported too, with a low activation: the sensitivity decides.
      for (int note = 0; note < polyphony; note++) {
        int candidate = patterns.loudest();
        if (candidate < 0) {
          return;
        }
        float loudness = patterns.loudness(candidate);
        loudest = Math.max(loudest, loudness);
        out.addHertz(
            patterns.hertz(candidate), PitchActivations.grade(loudness / loudest, threshold));
        patterns.read(candidate, pattern);
        smoothing.apply(pattern, smoothed);
        patterns.subtract(candidate, smoothed);
      }
    };
  }
}
