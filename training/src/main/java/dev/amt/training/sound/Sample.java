package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import java.util.Arrays;
import java.util.Optional;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * One recorded note, cut to its start and brought to a level of 1.
 *
 * @param pitch as measured, for some samples are out of tune or misnamed
 * @param held the last sample at which a blown or bowed note is still held
 * @param audible the last sample at which a struck one can be heard
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Sample(double pitch, int velocity, float[] audio, int held, int audible) {
  /** Twice the engine's rate, and empty above a quarter: linear interpolation is then clean. */
  static final int RATE = 2 * Clock.RATE;

  private static final int BLOCK = RATE / 100;
  private static final int FFT_SIZE = 1 << 16;

  private Sample(double pitch, int velocity, float[] audio) {
    this(pitch, velocity, audio, lastAbove(audio, 0.4), lastAbove(audio, 0.01));
  }

  /** Prepares a piano's sample, whose stretched tuning is part of its sound. */
  static Sample ofPiano(int key, int velocity, float[] audio) {
    return new Sample(key, velocity, trimmed(audio));
  }

  /** Prepares a sample; one that sounds an octave above its name is left out. */
  static Optional<Sample> measured(int key, int velocity, float[] raw) {
    float[] audio = trimmed(raw);
    float[] spectrum = new float[FFT_SIZE];
    int length = Math.min(RATE, audio.length);
    for (int i = 0; i < length; i++) {
      spectrum[i] = (float) (audio[i] * Math.sin(Math.PI * i / length));
    }
    new FloatFFT_1D(FFT_SIZE).realForward(spectrum);
    double best = key;
    for (double pitch = key - 1.3; pitch < key + 1.3; pitch += 0.02) {
      best = partials(spectrum, pitch, 1) > partials(spectrum, best, 1) ? pitch : best;
    }
    return partials(spectrum, best, 2) < 0.05 * partials(spectrum, best, 1)
        ? Optional.empty()
        : Optional.of(new Sample(best, velocity, audio));
  }

  /** Returns the value between two samples; 0 past the end. */
  double at(double place) {
    int at = (int) place;
    return at + 1 < audio.length ? audio[at] + (place - at) * (audio[at + 1] - audio[at]) : 0;
  }

  /** Returns by how many samples to advance, for each of the engine's, to sound at a pitch. */
  double speed(double wanted) {
    return Math.pow(2, (wanted - pitch) / 12) * RATE / Clock.RATE;
  }

  /** Returns the RMS level of a fifth of a second. */
  double level(int from) {
    return Signals.rms(audio, from, from + RATE / 5);
  }

  /** Returns the last sample at which the level is above a share of that at the start. */
  private static int lastAbove(float[] audio, double share) {
    int end = audio.length - RATE / 5;
    while (end > 0 && Signals.rms(audio, end, end + RATE / 5) < share) {
      end -= 10 * BLOCK;
    }
    return Math.max(0, end) + RATE / 10;
  }

  private static double partials(float[] spectrum, double pitch, int step) {
    double sum = 0;
    for (int n = 1; n <= 8 && n * Pitches.hertz(pitch) < 8000; n += step) {
      int bin = (int) Math.round(n * Pitches.hertz(pitch) * FFT_SIZE / RATE);
      sum += Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1]);
    }
    return sum;
  }

  /** Cuts what precedes the note, with most of a slow swell, and fades both ends. */
  private static float[] trimmed(float[] audio) {
    double[] levels = new double[Math.min(60, audio.length / BLOCK)];
    Arrays.setAll(levels, i -> Signals.rms(audio, i * BLOCK, (i + 1) * BLOCK));
    double loudest = Arrays.stream(levels).max().orElseThrow();
    int risen = 0;
    while (levels[risen] < 0.3 * loudest) {
      risen++;
    }
    int start = Math.max(0, risen - 5) * BLOCK;
    while (Math.abs(audio[start]) < 0.1 * loudest) {
      start++;
    }
    int lead = RATE / 500;
    float[] result = Arrays.copyOfRange(audio, Math.max(0, start - lead), audio.length);
    double level = Signals.rms(result, 0, RATE / 5);
    for (int i = 0; i < result.length; i++) {
      double rise = start < lead ? 1 : Math.min(1, (double) i / lead);
      result[i] *= (float) (rise * Math.min(1, (result.length - i) / (0.3 * RATE)) / level);
    }
    return result;
  }
}
