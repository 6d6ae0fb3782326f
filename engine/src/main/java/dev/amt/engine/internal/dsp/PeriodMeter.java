package dev.amt.engine.internal.dsp;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;

/**
 * Measures how well audio repeats near a given pitch, by its normalised cross-correlation (Talkin,
 * 1995). It needs two periods where {@link PitchMeter} needs five, but only suits a tone alone.
 */
public final class PeriodMeter {
  /** A fractional MIDI pitch at A = 440 Hz, and how well the audio repeats at it, from 0 to 1. */
  public record Period(double pitch, double clarity) {}

  private static final int LEAST_WINDOW = 96;

  private final float[] samples = new float[2048];
  private final SampleHistory audio;

  /** Makes a meter for a stream. */
  public PeriodMeter(SampleHistory audio) {
    this.audio = audio;
  }

  /**
   * Measures the audio that ends at the sample {@code end}. The clarity is 0 if there is no period
   * within {@code reach} semitones of the guess, which lies on the piano.
   */
  public Period measure(long end, double guess, double reach) {
    int shortest = Math.max(2, (int) period(guess + reach));
    int longest = (int) period(guess - reach) + 1;
    int window = Math.max(LEAST_WINDOW, longest);
    int length = window + longest + 1;
    audio.read(end - length, samples, length);
    Period best = new Period(guess, 0);
    double before = correlation(length, window, shortest - 1);
    double here = correlation(length, window, shortest);
    for (int lag = shortest; lag <= longest; lag++) {
      double after = correlation(length, window, lag + 1);
      if (here > before && here >= after) {
        double shift = 0.5 * (after - before) / (2 * here - before - after);
        double pitch = Pitches.pitch(Clock.RATE / (lag + shift));
        double clarity = here + 0.25 * (after - before) * shift;
        if (Math.abs(pitch - guess) < reach && clarity > best.clarity()) {
          best = new Period(pitch, clarity);
        }
      }
      before = here;
      here = after;
    }
    return best;
  }

  private double correlation(int end, int window, int lag) {
    double product = 0;
    double newer = 1e-20;
    double older = 1e-20;
    for (int i = end - window; i < end; i++) {
      product += samples[i] * samples[i - lag];
      newer += samples[i] * samples[i];
      older += samples[i - lag] * samples[i - lag];
    }
    return product / Math.sqrt(newer * older);
  }

  private static double period(double pitch) {
    return Clock.RATE / Pitches.hertz(pitch);
  }
}
