package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import java.util.List;

/** What an instrument's body, its player's hands and its amplifier add. Each works in place. */
public final class Effects {
  private static final int[] OPEN_STRINGS = {40, 45, 50, 55, 59, 64};
  private static final int[] BASS_STRINGS = {33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44};

  private Effects() {}

  /** Adds the wash of a piano's open strings while the pedal is down, and the pedal's thumps. */
  public static void pedal(Dice dice, float[] audio, Pedalling pedalling) {
    double level = Signals.rms(audio);
    sympathy(audio, BASS_STRINGS, pedalling, dice.scale(1.5, 5), dice.between(-30, -12));
    double thump = level * dice.scale(0.01, 0.25);
    for (Pedalling.Press press : pedalling.presses()) {
      Signals.burst(dice, audio, press.down(), 0.03, 0.3, dice.scale(200, 2000), 0.6, thump / 4);
      Signals.burst(dice, audio, press.up(), 0.01, 0.15, dice.scale(60, 200), 1, thump);
    }
  }

  /** Adds the knock of a hollow body at each pluck, and the hum of the open strings. */
  public static void guitarBody(Dice dice, float[] audio, List<Played> notes) {
    float[] dry = audio.clone();
    double airHz = dice.between(85, 125);
    double[] modes = {airHz, airHz * dice.between(1.7, 2.2), airHz * dice.between(3.3, 4.5)};
    double life = dice.scale(0.03, 0.13);
    double knock = dice.scale(0.08, 1.5);
    for (double hertz : modes) {
      resonate(dry, audio, hertz, dice.scale(8, 28), dice.chance(0.3) ? 0 : dice.scale(0.4, 3));
    }
    double last = -1;
    for (Played note : notes) {
      if (note.onset() > last + 0.03) {
        last = note.onset();
        double level = knock * Signals.rms(dry, Signals.at(last), Signals.at(last + 0.05));
        for (int i = 0; i < modes.length; i++) {
          Signals.ring(
              audio,
              last,
              modes[i],
              life / (1 + i),
              level * dice.scale(0.3, 1.5) / Math.max(1, i * i));
        }
        // The nail or the pick touches the string just before it lets go.
        Signals.burst(
            dice,
            audio,
            last - dice.scale(0.004, 0.04),
            0.002,
            0.015,
            dice.scale(900, 5000),
            1,
            level * dice.scale(0.02, 0.4));
      } else if (dice.chance(0.3)) {
        double level =
            knock * Signals.rms(dry, Signals.at(note.offset() - 0.03), Signals.at(note.offset()));
        Signals.ring(audio, note.offset(), airHz, life, level * dice.scale(0.1, 1));
      }
    }
    if (dice.chance(0.6)) {
      Pedalling open = new Pedalling(List.of(new Pedalling.Press(0, Played.PIECE_SECONDS)));
      sympathy(audio, OPEN_STRINGS, open, dice.scale(0.5, 3), dice.between(-36, -19));
    }
  }

  /** Adds the squeaks and dead strokes of hands on strings, mostly where notes end. */
  public static void handling(Dice dice, float[] audio, List<Played> notes, List<float[]> noises) {
    double level = Signals.rms(audio) * dice.scale(0.08, 0.7);
    for (int left = notes.isEmpty() ? 0 : dice.whole(2, 14); left > 0; left--) {
      double seconds = dice.pick(notes).offset() + dice.between(-0.02, 0.12);
      if (noises.isEmpty() || dice.chance(0.3)) {
        Signals.burst(
            dice,
            audio,
            seconds,
            dice.scale(0.01, 0.08),
            0.05,
            dice.scale(700, 4000),
            dice.scale(3, 25),
            level * dice.scale(0.1, 0.7));
      } else {
        float[] noise = dice.pick(noises);
        double scale = level * dice.scale(0.3, 1) / (2 * Signals.rms(noise));
        int start = Math.max(0, Signals.at(seconds));
        for (int i = 0; i < Math.min(noise.length, audio.length - start); i++) {
          audio[start + i] += (float) (scale * noise[i] * Math.min(1, (noise.length - i) / 400.0));
        }
      }
    }
  }

  /** An amplifier whose peaks lie {@code drive} times above where it clips, and its cabinet. */
  public static void amplify(Dice dice, float[] audio, double drive) {
    double peak = 1e-9;
    for (float sample : audio) {
      peak = Math.max(peak, Math.abs(sample));
    }
    double thinning = Signals.follow(dice.scale(15, 500));
    double cabinet = Signals.follow(dice.scale(2500, 7000));
    double bias = dice.chance(0.4) ? 0 : dice.between(0, 0.5);
    double bass = 0;
    double before = bias;
    double area = logCosh(bias);
    double first = 0;
    double second = 0;
    double offset = 0;
    for (int i = 0; i < audio.length; i++) {
      bass += thinning * (audio[i] - bass);
      double in = bias + drive * (audio[i] - bass) / peak;
      // The mean of tanh from one sample to the next aliases less than tanh itself.
      double next = logCosh(in);
      double out = Math.abs(in - before) < 1e-5 ? Math.tanh(in) : (next - area) / (in - before);
      before = in;
      area = next;
      first += cabinet * (out - Math.tanh(bias) - first);
      second += cabinet * (first - second);
      offset += 0.02 * (second - offset);
      audio[i] = (float) (second - offset);
    }
  }

  /** Adds a faint echo, or a copy that drifts against the sound like a chorus pedal's. */
  public static void echo(Dice dice, float[] audio) {
    float[] dry = audio.clone();
    boolean chorus = dice.chance(0.5);
    double lag = (chorus ? dice.between(0.012, 0.03) : dice.scale(0.07, 0.4)) * Clock.RATE;
    double sway = chorus ? dice.scale(10, 40) : 0;
    double rate = 2 * Math.PI * dice.scale(0.3, 1.2) / Clock.RATE;
    double level = chorus ? dice.between(0.3, 0.8) : dice.scale(0.04, 0.16);
    for (int i = (int) (lag + sway) + 2; i < audio.length; i++) {
      double place = i - lag - sway * Math.sin(rate * i);
      int at = (int) place;
      audio[i] += (float) (level * (dry[at] + (place - at) * (dry[at + 1] - dry[at])));
    }
  }

  /** Adds a narrow band of a sound to another, as a mode of a body does. */
  private static void resonate(float[] dry, float[] audio, double hertz, double q, double gain) {
    double step = 2 * Math.PI * hertz / Clock.RATE;
    double band = 0;
    double low = 0;
    for (int i = 0; i < dry.length; i++) {
      band += step * (dry[i] - low - band / q) + 1e-15;
      low += step * band;
      audio[i] += (float) (gain * band / q);
    }
  }

  /** Adds strings that ring along, as comb filters, for as long as nothing damps them. */
  private static void sympathy(
      float[] audio, int[] keys, Pedalling open, double ringSeconds, double decibels) {
    float[] sum = new float[audio.length];
    for (int key : keys) {
      double period = Clock.RATE / Pitches.hertz(key);
      int whole = (int) period;
      float part = (float) (period - whole);
      float[] string = new float[audio.length];
      for (int start = whole + 1; start < audio.length; start += 400) {
        boolean free = open.isDown((double) start / Clock.RATE);
        float keep = (float) Math.exp(-6.9 * period / Clock.RATE / (free ? ringSeconds : 0.2));
        float feed = free ? 1 : 0.1f;
        for (int i = start; i < Math.min(audio.length, start + 400); i++) {
          float back =
              keep * (string[i - whole] + part * (string[i - whole - 1] - string[i - whole]));
          string[i] = feed * audio[i] + back + 1e-15f;
          sum[i] += back;
        }
      }
    }
    Signals.mix(audio, sum, Signals.rms(audio) * Signals.gain(decibels));
  }

  private static double logCosh(double x) {
    return Math.abs(x) + Math.log(1 + Math.exp(-2 * Math.abs(x)));
  }
}
