package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import java.util.List;

/** Made-up drums: skins that fall in pitch, noise, and metal with many modes. */
public final class DrumModels {
  /** The General MIDI keys that have a model. */
  static final List<Integer> KEYS =
      List.of(36, 37, 38, 39, 42, 43, 44, 46, 47, 49, 50, 51, 53, 54, 69, 70);

  private DrumModels() {}

  /** Returns a stroke on a made-up drum of this General MIDI key. */
  public static float[] stroke(Dice dice, int key) {
    float[] audio = new float[2 * Clock.RATE];
    switch (key) {
      case 36 -> skin(dice, audio, dice.scale(42, 75), dice.scale(0.5, 4), dice.scale(0.03, 0.14));
      case 43, 47, 50 -> {
        double hertz = dice.scale(68, 100) * Math.pow(2, (key - 43) / 7.0);
        skin(dice, audio, hertz, dice.scale(0.08, 0.4), dice.scale(0.08, 0.3));
      }
      case 37 -> {
        metal(dice, audio, 5, 400, 2500, dice.scale(0.008, 0.025));
        Signals.burst(dice, audio, 0, 0.001, 0.03, dice.scale(1000, 3000), 1, 0.3);
      }
      case 38, 39 -> {
        if (key == 38) {
          skin(dice, audio, dice.scale(150, 290), dice.scale(0.05, 0.5), dice.scale(0.02, 0.07));
        }
        for (int i = 0; i < 3; i++) {
          Signals.burst(
              dice,
              audio,
              key == 39 ? 0.009 * i : 0,
              0.001,
              dice.scale(0.07, 0.35),
              dice.scale(800, 5000),
              dice.scale(0.4, 2),
              dice.scale(0.1, 0.7));
        }
      }
      case 54 -> jingles(dice, audio);
      case 69, 70 ->
          Signals.burst(
              dice,
              audio,
              0,
              dice.scale(0.01, 0.05),
              dice.scale(0.04, 0.15),
              dice.scale(4000, 7400),
              0.8,
              1);
      default -> {
        double life =
            key < 46 ? dice.scale(0.01, 0.04) : dice.scale(0.12, 0.3) * (key > 46 ? 3 : 1);
        metal(
            dice, audio, key == 53 ? 12 : 120, dice.scale(key > 46 ? 300 : 1000, 4000), 7700, life);
        double wash = key > 49 ? dice.scale(0.05, 0.3) : dice.scale(0.3, 2);
        Signals.burst(
            dice,
            audio,
            0,
            key == 49 ? 0.02 : 0.001,
            4 * life,
            dice.scale(key == 49 ? 3000 : 5500, 7400),
            0.8,
            wash);
        Signals.burst(
            dice, audio, 0, 0.001, 0.03, dice.scale(4000, 7400), 0.6, dice.scale(0.3, 1.5));
      }
    }
    return audio;
  }

  /** Returns a stroke on a hi-hat with few partials, like a drum machine's. */
  static float[] ringingHat(Dice dice, boolean open) {
    float[] audio = new float[2 * Clock.RATE];
    double life = open ? dice.scale(0.12, 0.3) : dice.scale(0.01, 0.04);
    metal(dice, audio, dice.whole(8, 24), dice.scale(1000, 4000), 7700, life);
    Signals.burst(
        dice, audio, 0, 0.001, 4 * life, dice.scale(5500, 7400), 0.8, dice.scale(0.05, 0.3));
    Signals.burst(dice, audio, 0, 0.001, 0.03, dice.scale(4000, 7400), 0.6, dice.scale(0.3, 1.5));
    return audio;
  }

  /** A tambourine: a few small discs, which clash again and again. */
  private static void jingles(Dice dice, float[] audio) {
    double spread = dice.scale(0.01, 0.05);
    double life = dice.scale(0.02, 0.09);
    for (int mode = dice.whole(5, 14); mode > 0; mode--) {
      double hertz = dice.chance(0.25) ? dice.between(2200, 3500) : dice.between(4500, 7700);
      double seconds = 0;
      for (double level = dice.scale(0.1, 1) * hertz / 7000; level > 0.03; level *= 0.6) {
        Signals.ring(audio, seconds, hertz * (1 + dice.normal(0.01)), life, level);
        seconds += spread * dice.between(0.1, 1);
      }
    }
    Signals.burst(dice, audio, 0, 0.004, 4 * life, 7000, 1, dice.scale(0.1, 0.8));
  }

  private static void skin(Dice dice, float[] audio, double hertz, double drop, double life) {
    double dropSeconds = dice.scale(0.008, 0.03) / Math.min(1, drop + 0.1);
    double phase = 0;
    for (int i = 0; i < audio.length; i++) {
      double age = (double) i / Clock.RATE;
      phase += 2 * Math.PI * hertz * (1 + drop * Math.exp(-age / dropSeconds)) / Clock.RATE;
      audio[i] += (float) (Math.sin(phase) * Math.exp(-Math.min(30, age / life)));
    }
    metal(dice, audio, 4, 1.4 * hertz, 3.5 * hertz, life * dice.scale(0.05, 0.6));
    Signals.burst(
        dice,
        audio,
        0,
        0.001,
        dice.scale(0.01, 0.05),
        dice.scale(700, 4000),
        0.6,
        dice.scale(0.02, 0.5));
  }

  private static void metal(
      Dice dice, float[] audio, int modes, double lowestHz, double highestHz, double life) {
    for (int i = 0; i < modes; i++) {
      double level = dice.normal(0.7 / Math.sqrt(modes));
      Signals.ring(audio, 0, dice.between(lowestHz, highestHz), life * dice.scale(0.5, 1.5), level);
    }
  }
}
