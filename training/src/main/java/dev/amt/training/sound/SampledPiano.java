package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;

/**
 * Plays the samples of a piano. Each take draws them from other keys and gives each string another
 * tone, and so sounds like another instrument.
 */
public final class SampledPiano {
  private static final double RINGING_DECAY = Math.exp(-1 / (0.45 * Clock.RATE));

  private SampledPiano() {}

  /** Renders notes. */
  public static float[] play(Dice dice, SampleBank bank, List<Played> notes) {
    float[] audio = new float[Signals.LENGTH];
    double shift = dice.between(-4, 4);
    double hardness = dice.normal(14);
    double treble = dice.between(0.05, 0.35); // Decibels that each semitone is quieter by.
    double damping = dice.scale(0.03, 0.22);
    double fading = dice.chance(0.5) ? 0 : dice.between(0, 0.8);
    // What dampers leave, and other strings take up.
    double ringing = dice.chance(0.5) ? dice.scale(0.02, 0.15) : 0;
    double softHz = dice.scale(900, 5000);
    double unevenness = dice.between(0, 0.8);
    double knock = dice.chance(0.5) ? dice.scale(0.01, 0.15) : 0;
    long seed = dice.whole(0, 1 << 30);
    for (Played note : notes) {
      Dice string = new Dice(seed * 128 + note.key());
      Sample sample =
          bank.nearest(string, note.key() + shift + string.normal(1), note.velocity() + hardness);
      double speed = sample.speed(note.pitch() + string.normal(0.015));
      double release =
          note.key() > 89
              ? 0.5
              : damping * string.scale(0.7, 1.4) * Math.pow(2, (60 - note.key()) / 36.0);
      double held = Math.exp(-fading / Clock.RATE);
      double damped = Math.exp(-1 / (release * Clock.RATE));
      double level = note.amplitude() * Signals.gain(-treble * Math.max(-10, note.key() - 55));
      // A sample that is louder than the stroke is dulled to suit it.
      double cornerHz =
          softHz
              * Math.pow(note.velocity() / (double) sample.velocity(), 1.5)
              * Math.pow(2, (note.key() - 60) / 24.0);
      double follow = Signals.follow(cornerHz);
      // An early echo raises some partials and lowers others.
      double echo = unevenness * string.between(-1, 1);
      double lag = string.scale(0.001, 0.012) * Sample.RATE;
      if (knock > 0) {
        double noise = knock * note.amplitude();
        Signals.burst(
            dice, audio, note.onset(), 0.002, dice.scale(0.04, 0.2), dice.scale(70, 700), 1, noise);
        Signals.burst(
            dice,
            audio,
            note.offset(),
            0.005,
            0.06,
            dice.scale(100, 2500),
            1,
            noise * dice.scale(0.05, 0.4));
      }
      int stop = Signals.at(note.offset());
      double place = 0;
      double value = 0;
      double rest = level * ringing * string.scale(0.5, 1.5);
      level -= rest;
      for (int i = Signals.at(note.onset());
          i < audio.length
              && level + rest > 1e-3 * note.amplitude()
              && place < sample.audio().length;
          i++) {
        value +=
            follow * (sample.at(place) + (place > lag ? echo * sample.at(place - lag) : 0) - value);
        audio[i] += (float) ((level + rest) * value);
        rest *= i < stop ? held : RINGING_DECAY;
        level *= i < stop ? held : damped;
        place += speed;
      }
    }
    return audio;
  }
}
