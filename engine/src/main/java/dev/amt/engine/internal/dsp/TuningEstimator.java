package dev.amt.engine.internal.dsp;

import dev.amt.engine.Pitches;

/**
 * Finds the frequency of A4 as the circular mean of how far spectral peaks lie from the tempered
 * scale. It stays at 440 Hz until the peaks agree on something else.
 */
public final class TuningEstimator {
  private static final int EVERY = 4;
  private static final double LOWEST_HZ = 100;
  private static final double HIGHEST_HZ = 1800;
  // Peaks 14 dB below the strongest are mostly high partials, which lie off the scale.
  private static final float LEAST_SHARE = 0.2f;
  private static final float LEAST_PEAK_TO_MEAN = 8;
  // The evidence halves in 45 s.
  private static final double DECAY = 0.999;
  // In spectra: what standard tuning counts for at the start, and for each spectrum heard. The
  // second holds a singer, whose notes scatter, at 440 Hz.
  private static final double PRIOR = 4;
  private static final double LEAST_AGREEMENT = 0.35;
  private static final double FULL_AGREEMENT = 0.55;

  private double cosines;
  private double sines;
  private double count;
  private double semitones;
  private int skipped;

  /** Makes an estimator that has heard nothing. */
  public TuningEstimator() {}

  /** Takes the spectrum of the next hop; its window should be 0.1 s or longer. */
  public void add(float[] magnitudes, double binHz) {
    skipped = (skipped + 1) % EVERY;
    if (skipped != 0) {
      return;
    }
    int first = (int) (LOWEST_HZ / binHz);
    int end = (int) (HIGHEST_HZ / binHz);
    float strongest = 0;
    float sum = 0;
    for (int bin = first; bin < end; bin++) {
      strongest = Math.max(strongest, magnitudes[bin]);
      sum += magnitudes[bin];
    }
    if (strongest <= LEAST_PEAK_TO_MEAN * sum / (end - first)) {
      return;
    }
    double cosine = 0;
    double sine = 0;
    double total = 0;
    for (int bin = first; bin < end; bin++) {
      float peak = magnitudes[bin];
      if (peak > LEAST_SHARE * strongest
          && peak > magnitudes[bin - 1]
          && peak > magnitudes[bin + 1]) {
        double below = Math.log(peak / (magnitudes[bin - 1] + 1e-6 * peak));
        double above = Math.log(peak / (magnitudes[bin + 1] + 1e-6 * peak));
        double shift = 0.5 * (below - above) / Math.max(1e-6, below + above);
        double angle = 2 * Math.PI * Pitches.pitch((bin + shift) * binHz);
        cosine += peak * Math.cos(angle);
        sine += peak * Math.sin(angle);
        total += peak;
      }
    }
    if (total > 0) {
      observe(cosine / total, sine / total);
    }
  }

  /** Returns the estimate, within a little over half a semitone of 440 Hz. */
  public double tuningHz() {
    return Pitches.hertz(69 + semitones);
  }

  private void observe(double cosine, double sine) {
    cosines = DECAY * cosines + cosine;
    sines = DECAY * sines + sine;
    count = DECAY * count + 1;
    double agreement = Math.hypot(cosines, sines) / (count + PRIOR);
    double trust =
        Math.max(
            0, Math.min(1, (agreement - LEAST_AGREEMENT) / (FULL_AGREEMENT - LEAST_AGREEMENT)));
    double found = Math.atan2(sines, cosines) / (2 * Math.PI);
    // Near a quarter tone, keep to the side already chosen, or every note would flip by a semitone.
    double nearest = found + Math.rint(semitones - found);
    semitones = trust * (Math.abs(nearest) < 0.6 ? nearest : found);
  }
}
