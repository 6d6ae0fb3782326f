package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;

/** Instruments that take a few lines each: struck bars, a sub-bass, and one unbroken tone. */
public final class SimpleTones {
  // The modes of a free bar, a clamped tine, a tuned marimba bar and a tuned xylophone bar.
  private static final List<double[]> BARS =
      List.of(
          new double[] {1, 2.756, 5.404, 8.933},
          new double[] {1, 2.756, 5.404, 8.933},
          new double[] {1, 6.267, 17.55},
          new double[] {1, 4, 9.9},
          new double[] {1, 3, 6.2});

  private SimpleTones() {}

  /** Renders a glockenspiel, a music box or the like; a note lasts for as long as it rings. */
  public static PlayedPart bars(Dice dice, List<Played> notes) {
    float[] audio = new float[Signals.LENGTH];
    double[] modes = dice.pick(BARS);
    double life = dice.scale(0.12, 1);
    double brightness = dice.between(0.25, 1);
    double stretch = dice.normal(0.012);
    double click = dice.scale(0.005, 0.3);
    for (Played note : notes) {
      for (int i = 0; i < modes.length; i++) {
        double hertz = Pitches.hertz(note.pitch()) * Math.pow(modes[i], 1 + stretch);
        double level =
            note.amplitude() * Math.pow(brightness, i) * (i > 0 ? dice.scale(0.6, 1.3) : 1);
        Signals.ring(audio, note.onset(), hertz, life / Math.pow(modes[i], 1.1), level);
      }
      Signals.burst(
          dice,
          audio,
          note.onset(),
          0.001,
          0.015,
          dice.scale(800, 5000),
          0.7,
          click * note.amplitude());
    }
    return new PlayedPart(audio, notes.stream().map(n -> n.until(n.onset() + 2.5 * life)).toList());
  }

  /** Renders a sine, perhaps saturated, whose pitch may drop onto each note like an 808's. */
  public static float[] subBass(Dice dice, List<Played> notes) {
    float[] audio = new float[Signals.LENGTH];
    double drop = dice.chance(0.45) ? 0 : dice.scale(0.3, 3);
    double dropSeconds = dice.scale(0.006, 0.025);
    double life = dice.chance(0.4) ? 99 : dice.scale(0.4, 2);
    double drive = dice.chance(0.45) ? 0.01 : dice.scale(0.7, 5);
    double attack = dice.scale(0.001, 0.015);
    double release = dice.scale(0.008, 0.05);
    for (Played note : notes) {
      double step = 2 * Math.PI * Pitches.hertz(note.pitch()) / Clock.RATE;
      int start = Signals.at(note.onset());
      int end = Signals.at(note.offset());
      double phase = 0;
      for (int i = start; i < Math.min(end, audio.length); i++) {
        double age = (double) (i - start) / Clock.RATE;
        phase += step * (1 + drop * Math.exp(-age / dropSeconds));
        double gate = Math.min(1, Math.min(age / attack, (end - i) / (release * Clock.RATE)));
        double wave = Math.tanh(drive * Math.sin(phase) * Math.exp(-age / life));
        audio[i] += (float) (note.amplitude() * gate * wave);
      }
    }
    return audio;
  }

  /** Renders a hum, a whistle or a wind that glides from note to note with no new attack. */
  public static float[] slurs(Dice dice, List<Played> notes) {
    float[] audio = new float[Signals.LENGTH];
    float[] spectrum = new float[HarmonicTone.MOST_PARTIALS];
    double slope = dice.scale(0.9, 3.5);
    for (int i = dice.pick(1, 3, 5, 6, 8, 20) - 1; i >= 0; i--) {
      spectrum[i] = (float) (Math.pow(i + 1, -slope) * Signals.gain(dice.normal(3)));
    }
    double glide = dice.scale(0.006, 0.11);
    double vibrato = dice.chance(0.5) ? 0 : dice.scale(0.05, 0.35);
    double rate = 2 * Math.PI * dice.between(4.5, 6.5);
    double rise = dice.scale(0.08, 0.5);
    HarmonicTone tone = new HarmonicTone();
    float[] amplitudes = new float[spectrum.length];
    double level = 0;
    int index = 0;
    for (int block = 0; !notes.isEmpty() && block < audio.length / HarmonicTone.BLOCK; block++) {
      double now = block * HarmonicTone.BLOCK_SECONDS;
      index += index + 1 < notes.size() && now >= notes.get(index + 1).onset() ? 1 : 0;
      Played note = notes.get(index);
      double pitch = note.pitch() + vibrato * Math.sin(rate * now);
      for (int side = -1; side <= 1; side += 2) {
        Played other = notes.get(Math.max(0, Math.min(notes.size() - 1, index + side)));
        Played first = side < 0 ? other : note;
        double change = side < 0 ? note.onset() : other.onset();
        if (Math.abs(change - first.offset()) < 0.005) {
          double width = Math.min(glide, 0.3 * (first.offset() - first.onset())) / 4;
          pitch += (other.pitch() - note.pitch()) / (1 + Math.exp(Math.abs(now - change) / width));
        }
      }
      level += rise * ((now >= note.onset() && now < note.offset() ? 1 : 0) - level);
      for (int i = 0; i < spectrum.length; i++) {
        amplitudes[i] = level < 1e-6 ? 0 : (float) level * spectrum[i];
      }
      tone.add(audio, block, Pitches.hertz(pitch), amplitudes);
    }
    return audio;
  }
}
