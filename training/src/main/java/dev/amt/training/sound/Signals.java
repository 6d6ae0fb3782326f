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
    return rms(audio, 0, audio.length);
  }

  /** Returns the root mean square of a stretch, which may reach past the end. */
  static double rms(float[] audio, int from, int to) {
    double sum = 0;
    for (int i = from; i < Math.min(to, audio.length); i++) {
      sum += audio[i] * audio[i];
    }
    return Math.sqrt(sum / (to - from)) + 1e-12;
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

  /** Returns how far a one-pole low-pass moves toward its input at each sample. */
  static double follow(double cornerHz) {
    return 1 - Math.exp(-2 * Math.PI * cornerHz / Clock.RATE);
  }

  /** Adds a sine that starts at a time and dies by a factor of e in {@code life} seconds. */
  static void ring(float[] audio, double seconds, double hertz, double life, double level) {
    double angle = 2 * Math.PI * hertz / Clock.RATE;
    double decay = Math.exp(-1 / (life * Clock.RATE));
    double turn = 2 * decay * Math.cos(angle);
    double before = 0;
    double now = level * Math.sin(angle);
    int end = hertz > 7700 ? 0 : Math.min(audio.length, at(seconds + 8 * life));
    for (int i = Math.max(0, at(seconds)); i < end; i++) {
      audio[i] += (float) now;
      double next = turn * now - decay * decay * before;
      before = now;
      now = next;
    }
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
