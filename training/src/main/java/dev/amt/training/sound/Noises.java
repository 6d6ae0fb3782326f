package dev.amt.training.sound;

import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;

/** Sounds that are no notes. */
public final class Noises {
  private Noises() {}

  /** Returns steady noise, from white to a rumble. */
  public static float[] hiss(Dice dice) {
    float[] audio = new float[Signals.LENGTH];
    double white = dice.scale(0.02, 3);
    double pink = dice.scale(0.02, 1);
    double brown = dice.scale(0.01, 0.6);
    double middle = 0;
    double low = 0;
    for (int i = 0; i < audio.length; i++) {
      double noise = dice.between(-1, 1);
      middle = 0.85 * middle + noise;
      low = 0.99 * low + noise;
      audio[i] = (float) (white * noise + pink * middle + brown * low);
    }
    return audio;
  }

  /** Returns the hum or buzz of 50 or 60 Hz mains. */
  public static float[] hum(Dice dice) {
    float[] audio = new float[Signals.LENGTH];
    float[] amplitudes = new float[HarmonicTone.MOST_PARTIALS];
    double slope = dice.between(0.6, 2.2);
    double even = dice.chance(0.3) ? 0.03 : 1;
    double uneven = dice.chance(0.5) ? 0 : 6;
    for (int i = dice.pick(1, 2, 3, 4, 5, 7, 12, 30) - 1; i >= 0; i--) {
      amplitudes[i] =
          (float)
              (Math.pow(i + 1, -slope)
                  * (i % 2 == 1 ? even : 1)
                  * Signals.gain(dice.normal(uneven)));
    }
    double hertz = dice.pick(50, 60) + dice.normal(0.03);
    HarmonicTone tone = new HarmonicTone();
    for (int block = 0; block < audio.length / HarmonicTone.BLOCK; block++) {
      tone.add(audio, block, hertz, amplitudes);
    }
    return audio;
  }

  /** Returns the clapping of a few people, or of many. */
  public static float[] applause(Dice dice) {
    float[] audio = new float[Signals.LENGTH];
    for (int left = (int) dice.scale(3, 60); left > 0; left--) {
      double step = dice.between(0.17, 0.33);
      double hertz = dice.scale(600, 3000);
      double level = dice.scale(0.15, 1);
      for (double time = dice.between(0, 1);
          time < Played.PIECE_SECONDS;
          time += step + dice.normal(0.015)) {
        Signals.burst(dice, audio, time, 0.001, dice.scale(0.01, 0.03), hertz, 1.5, level);
      }
    }
    return audio;
  }

  /** Adds the scrape of a pick over the strings, which is much like a hi-hat or a snare. */
  public static void strum(Dice dice, float[] audio, List<Played> notes) {
    double level = Signals.rms(audio) * dice.scale(0.15, 2.5);
    double hertz = dice.scale(1200, 5500);
    double fall = dice.scale(0.012, 0.06);
    for (Played note : notes) {
      Signals.burst(
          dice,
          audio,
          note.onset(),
          0.002,
          fall,
          hertz * dice.scale(0.7, 1.4),
          0.8,
          level * dice.scale(0.5, 1.2));
    }
  }

  /** Returns clicks, thumps, rustles and whispers. */
  public static float[] knocks(Dice dice) {
    float[] audio = new float[Signals.LENGTH];
    for (int left = dice.whole(3, 25); left > 0; left--) {
      double rise = dice.chance(0.6) ? 0.001 : dice.scale(0.02, 0.3);
      Signals.burst(
          dice,
          audio,
          dice.between(0, Played.PIECE_SECONDS),
          rise,
          dice.scale(0.004, 0.25),
          dice.scale(60, 6000),
          dice.scale(0.5, 4),
          dice.scale(0.1, 1));
    }
    return audio;
  }
}
