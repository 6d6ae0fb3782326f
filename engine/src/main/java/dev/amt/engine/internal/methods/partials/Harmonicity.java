package dev.amt.engine.internal.methods.partials;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;

/** The spectral peak whose partials have the largest sum. Quenneville 5.3.3. */
public final class Harmonicity implements PitchEstimator {
  private static final PartialPatterns.Options PATTERNS =
      PartialPatterns.Options.of(
          Option.frame(768, 1024, 1536, 4096), 0.05, 25, 10, PartialPatterns.Warping.OFF);

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "harmonicity",
          true,
          "sum of partials, with a margin for inharmonicity",
          Method.QUENNEVILLE + "5.3.3",
          PATTERNS.and(),
          Harmonicity::new);

  private final PartialPatterns patterns;

  private Harmonicity(MethodSetup setup) {
    patterns = new PartialPatterns(setup, PATTERNS);
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    patterns.update(audio);
    int place = patterns.loudest();
    if (place >= 0) {
      out.addHertz(patterns.hertz(patterns.candidate(place)), 1);
    }
  }

  @Override
  public int delaySamples() {
    return patterns.delaySamples();
  }
}
