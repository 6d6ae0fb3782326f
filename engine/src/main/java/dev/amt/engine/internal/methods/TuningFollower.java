package dev.amt.engine.internal.methods;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.dsp.TuningEstimator;
import dev.amt.engine.internal.methods.common.Windows;

/** Follows the tuning in steps, since each change makes a method recompute its tables. */
final class TuningFollower {
  // The estimator looks at no more spectra than this either.
  private static final int REFRESH_HOPS = 4;
  private static final double TWO_CENTS = 0.00116;

  private final Spectrum spectrum = new Spectrum(Windows.hann(2048), 2048);
  private final TuningEstimator estimator = new TuningEstimator();
  private float[] magnitudes = new float[1024];
  private int hop;
  private double tuningHz = Pitches.STANDARD_TUNING_HZ;

  /** Takes the next hop, and returns the frequency of A4. */
  double follow(SampleHistory audio) {
    hop = (hop + 1) % REFRESH_HOPS;
    if (hop == 0) {
      magnitudes = spectrum.magnitudes(audio);
    }
    estimator.add(magnitudes, spectrum.binHz());
    if (Math.abs(estimator.tuningHz() / tuningHz - 1) > TWO_CENTS) {
      tuningHz = estimator.tuningHz();
    }
    return tuningHz;
  }
}
