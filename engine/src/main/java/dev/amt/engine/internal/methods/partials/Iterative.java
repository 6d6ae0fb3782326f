package dev.amt.engine.internal.methods.partials;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;

/**
 * Takes the loudest candidate, subtracts its smoothed partials, and repeats. Quenneville 6.3.1,
 * after Pertusa and Iñesta.
 */
public final class Iterative implements PitchEstimator {
  private static final PartialPatterns.Options PATTERNS =
      PartialPatterns.Options.of(
          Option.frame(1024, 1536, 2048, 4096), 0.1, 11, 7, PartialPatterns.Warping.OFF);
  private static final Option<Integer> POLYPHONY =
      Option.count("polyphony", 7, 1, 16, "the most notes at once");
  private static final Option<Double> THRESHOLD =
      Option.number(
          "threshold", 0.2, 0.001, 1, "gamma, the least loudness as a share of the loudest note's");

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "iterative",
          false,
          "takes the loudest note, subtracts it, and repeats",
          Method.QUENNEVILLE + "6.3.1",
          PATTERNS.and(SpectralSmoothing.OPTION, POLYPHONY, THRESHOLD),
          Iterative::new);

  private final PartialPatterns patterns;
  private final SpectralSmoothing smoothing;
  private final int polyphony;
  private final double threshold;
  private final float[] pattern;
  private final float[] smoothed;

  private Iterative(MethodSetup setup) {
    patterns = new PartialPatterns(setup, PATTERNS);
    smoothing = setup.get(SpectralSmoothing.OPTION);
    polyphony = setup.get(POLYPHONY);
    threshold = setup.get(THRESHOLD);
    pattern = new float[patterns.length()];
    smoothed = new float[patterns.length()];
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    patterns.update(audio);
    float loudest = 0;
    // Notes below the threshold are reported too, with little evidence: the sensitivity decides.
    for (int note = 0; note < polyphony; note++) {
      int place = patterns.loudest();
      if (place < 0) {
        return;
      }
      int candidate = patterns.candidate(place);
      float loudness = patterns.loudness(candidate);
      loudest = Math.max(loudest, loudness);
      out.addHertz(patterns.hertz(candidate), KeyEvidence.grade(loudness / loudest, threshold));
      patterns.read(candidate, pattern);
      smoothing.apply(pattern, smoothed);
      patterns.subtract(candidate, smoothed);
    }
  }

  @Override
  public int delaySamples() {
    return patterns.delaySamples();
  }
}
