package dev.amt.engine.internal.dsp;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;

/**
 * Measures a tone's pitch to a few cents, given a guess within about a semitone.
 *
 * <p>Each of the lowest harmonics gives its frequency by reassignment (Auger and Flandrin, 1995).
 * Their weighted median decides, so a harmonic that another note shares does not pull the result.
 */
public final class PitchMeter {
  private static final int HARMONICS = 6;
  private static final int PERIODS = 5;
  private static final int LONGEST = 2048;
  private static final double HIGHEST_HZ = 5000;
  private static final double REACH_SEMITONES = 1.3;

  private final float[] samples = new float[LONGEST];
  private final float[] windowed = new float[LONGEST];
  private final float[] sloped = new float[LONGEST];
  private final double[] estimates = new double[HARMONICS];
  private final double[] weights = new double[HARMONICS];
  private final double[] sums = new double[4];
  private int length;

  /** Makes a meter. */
  public PitchMeter() {}

  /**
   * Returns the fractional MIDI pitch at A = 440 Hz, or the guess if nothing sounds near it.
   *
   * @param centre the sample to measure at; earlier, if the window would pass {@code limit}
   * @param leastLength the shortest window: longer tells notes apart, shorter follows vibrato
   */
  public double measure(
      SampleHistory audio, long centre, long limit, double guess, int leastLength) {
    double hertz = Pitches.hertz(guess);
    length = (int) Math.min(LONGEST, Math.max(leastLength, PERIODS * Clock.RATE / hertz));
    audio.read(Math.min(centre - length / 2, limit - length), samples, length);
    applyWindow();
    double first = refine(hertz);
    double second = Math.abs(first / hertz - 1) < 0.01 ? first : refine(first);
    return Pitches.pitch(second);
  }

  /** Applies a Hann window, and its derivative. */
  private void applyWindow() {
    double step = 2 * Math.PI / length;
    double stepCosine = Math.cos(step);
    double stepSine = Math.sin(step);
    double cosine = 1;
    double sine = 0;
    for (int i = 0; i < length; i++) {
      windowed[i] = (float) (samples[i] * (1 - cosine));
      sloped[i] = (float) (samples[i] * sine * step);
      double turned = cosine * stepCosine - sine * stepSine;
      sine = sine * stepCosine + cosine * stepSine;
      cosine = turned;
    }
  }

  private double refine(double hertz) {
    int count = 0;
    double total = 0;
    for (int harmonic = 1; harmonic <= HARMONICS && harmonic * hertz < HIGHEST_HZ; harmonic++) {
      double angle = 2 * Math.PI * harmonic * hertz / Clock.RATE;
      transform(angle);
      double power = sums[0] * sums[0] + sums[1] * sums[1];
      double ratio = 1 - (sums[3] * sums[0] - sums[2] * sums[1]) / (power * angle);
      if (Math.abs(ratio - 1) < REACH_SEMITONES * 0.06) { // False for NaN, which silence gives.
        int at = count++;
        for (; at > 0 && estimates[at - 1] > ratio * hertz; at--) {
          estimates[at] = estimates[at - 1];
          weights[at] = weights[at - 1];
        }
        estimates[at] = ratio * hertz;
        weights[at] = Math.sqrt(power);
        total += weights[at];
      }
    }
    double below = 0;
    for (int i = 0; i < count; i++) {
      below += weights[i];
      if (below >= total / 2) {
        return estimates[i];
      }
    }
    return hertz;
  }

  /** Goertzel's recurrence on both signals; leaves their real and imaginary parts in the sums. */
  private void transform(double angle) {
    double cosine = Math.cos(angle);
    double sine = Math.sin(angle);
    double twice = 2 * cosine;
    double plain = 0;
    double plainBefore = 0;
    double slope = 0;
    double slopeBefore = 0;
    for (int i = 0; i < length; i++) {
      double nextPlain = windowed[i] - plainBefore + twice * plain;
      double nextSlope = sloped[i] - slopeBefore + twice * slope;
      plainBefore = plain;
      plain = nextPlain;
      slopeBefore = slope;
      slope = nextSlope;
    }
    sums[0] = plain - cosine * plainBefore;
    sums[1] = sine * plainBefore;
    sums[2] = slope - cosine * slopeBefore;
    sums[3] = sine * slopeBefore;
  }
}
