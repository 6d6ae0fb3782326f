package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Resampler;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.nio.FloatBuffer;

/** Small operations on mono audio at the engine's rate. */
public final class Signals {
  /** The samples of a piece. */
  public static final int LENGTH = Played.PIECE_SECONDS * Clock.RATE;

  private Signals() {}

  /** Returns the root mean square, never quite 0. */
  public static double rms(float[] audio) {
    double sum = 0;
    for (float sample : audio) {
      sum += sample * sample;
    }
    return Math.sqrt(sum / audio.length) + 1e-12;
  }

  /** Returns the amplitude ratio of so many decibels. */
  public static double gain(double decibels) {
    return Math.exp(decibels * (Math.log(10) / 20));
  }

  /** Adds {@code source} to {@code target}, scaled to an RMS level. */
  public static void mix(float[] target, float[] source, double level) {
    float scale = (float) (level / rms(source));
    for (int i = 0; i < target.length; i++) {
      target[i] += scale * source[i];
    }
  }

  /** Returns the sample at a time. */
  static int at(double seconds) {
    return (int) Math.round(seconds * Clock.RATE);
  }

  /** Converts audio to the engine's rate, keeping at most {@code limit} samples. */
  static float[] resample(float[] audio, double rate, int limit) {
    FloatBuffer out = FloatBuffer.allocate(limit);
    new Resampler(rate)
        .push(
            audio,
            0,
            audio.length,
            (block, length) -> out.put(block, 0, Math.min(length, out.remaining())));
    return out.array();
  }

  /**
   * Adds band-passed noise that swells over {@code rise} seconds and then dies over {@code fall}.
   */
  static void burst(
      Dice dice,
      float[] audio,
      double seconds,
      double rise,
      double fall,
      double hertz,
      double quality,
      double level) {
    double angle = 2 * Math.PI * Math.min(hertz, 7400) / Clock.RATE;
    double alpha = Math.sin(angle) / (2 * quality);
    double feed = level * Math.sqrt(3 * alpha / (1 + alpha));
    double first = 2 * Math.cos(angle) / (1 + alpha);
    double second = (alpha - 1) / (1 + alpha);
    double decay = Math.exp(-4 / (fall * Clock.RATE));
    int start = at(seconds);
    int top = start + at(rise);
    double envelope = 1;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    for (int i = Math.max(0, start); i < Math.min(audio.length, top + at(1.5 * fall)); i++) {
      envelope = i < top ? Math.sqrt((i - start + 1.0) / (top - start)) : envelope * decay;
      y3 = y2;
      y2 = y1;
      y1 = feed * dice.between(-1, 1) + first * y2 + second * y3;
      audio[i] += (float) (envelope * (y1 - y3));
    }
  }
}
