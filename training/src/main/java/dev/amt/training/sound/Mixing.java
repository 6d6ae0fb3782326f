package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;

/** What an engineer does to a track. Each works in place. */
public final class Mixing {
  private Mixing() {}

  /** Lifts or cuts three bands, each by about so many decibels. */
  public static void equalise(Dice dice, float[] audio, double decibels) {
    for (double hertz :
        new double[] {dice.scale(50, 300), dice.scale(300, 2000), dice.scale(2000, 7000)}) {
      double angle = 2 * Math.PI * hertz / Clock.RATE;
      double alpha = Math.sin(angle) / (2 * dice.scale(0.4, 1.5));
      double feed = (Signals.gain(dice.normal(decibels)) - 1) * alpha / (1 + alpha);
      double first = 2 * Math.cos(angle) / (1 + alpha);
      double second = (alpha - 1) / (1 + alpha);
      double last = 0;
      double before = 0;
      for (int i = 0; i < audio.length; i++) {
        double now = audio[i] + first * last + second * before + 1e-15;
        audio[i] += (float) (feed * (now - before));
        before = last;
        last = now;
      }
    }
  }

  /** Takes away the bass below a frequency. */
  public static void thin(float[] audio, double hertz) {
    double follow = Signals.follow(hertz);
    double first = 0;
    double second = 0;
    for (int i = 0; i < audio.length; i++) {
      first += follow * (audio[i] - first) + 1e-15;
      second += follow * (audio[i] - first - second);
      audio[i] -= (float) (first + second);
    }
  }

  /** Rounds off the peaks, which cannot pass so many times the RMS level. */
  static void saturate(float[] audio, double headroom) {
    float limit = (float) (headroom * Signals.rms(audio));
    for (int i = 0; i < audio.length; i++) {
      audio[i] /= (float) Math.sqrt(1 + audio[i] * audio[i] / (limit * limit));
    }
  }

  /** Turns down what is loud, as a compressor or the automatic gain of a telephone does. */
  public static void compress(Dice dice, float[] audio) {
    double threshold = Signals.rms(audio) * dice.scale(0.2, 1.5);
    double release = 1 - 1 / (dice.scale(0.1, 0.8) * Clock.RATE);
    double envelope = 0;
    for (int i = 0; i < audio.length; i++) {
      double size = Math.abs(audio[i]);
      envelope = size > envelope ? envelope + 0.02 * (size - envelope) : envelope * release;
      audio[i] /= (float) Math.sqrt(1 + envelope / threshold);
    }
  }
}
