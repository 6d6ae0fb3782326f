package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;

/** A made-up piano or guitar: stiff strings with two rates of decay, a body, and action noise. */
public final class StruckStrings {
  private static final int BLOCK = 128;

  private final Dice dice;
  private final boolean piano;
  private final float[] audio = new float[Signals.LENGTH];
  private final float[] cosines = new float[BLOCK];
  private final float[] sines = new float[BLOCK];
  private final float[] block = new float[BLOCK];
  private final long seed;
  private final Resonances body;
  private final double stiffness;
  private final double sustain;
  private final double slope;
  private final double brightHz;
  private final double bassHz;
  private final double place;
  private final double noise;
  private final double damping;

  private StruckStrings(Dice dice, boolean piano) {
    this.dice = dice;
    this.piano = piano;
    seed = dice.whole(0, 1 << 30);
    body = new Resonances(dice, dice.between(2, 6), dice.between(3, 12));
    stiffness = piano ? dice.scale(2e-4, 6e-4) : dice.scale(4e-6, 8e-5);
    sustain = dice.scale(0.6, 1.7);
    slope = piano ? dice.between(0.3, 1.2) : dice.between(0.6, 1.7);
    brightHz = piano ? dice.scale(700, 2200) : dice.scale(1000, 6000);
    bassHz = dice.scale(60, 190);
    place = piano ? dice.between(0.1, 0.135) : dice.between(0.08, 0.35);
    noise = dice.scale(0.02, 0.25);
    damping = piano ? dice.scale(0.025, 0.18) : dice.scale(0.015, 0.04);
  }

  /** Renders notes on a new piano, or a new guitar. */
  public static float[] render(Dice dice, List<Played> notes, boolean piano) {
    StruckStrings strings = new StruckStrings(dice, piano);
    notes.forEach(strings::strike);
    return strings.audio;
  }

  private void strike(Played note) {
    Dice string = new Dice(seed * 128 + note.key()); // A string is the same at every stroke.
    double fromMiddle = note.key() - 60;
    double stretch = piano ? 2.2e-6 * fromMiddle * fromMiddle * fromMiddle : 0;
    double hertz = Pitches.hertz(note.pitch() + stretch + string.normal(piano ? 0.025 : 0.06));
    double inharmonicity =
        stiffness
            * (piano
                ? Math.exp(0.085 * Math.max(fromMiddle, -24 - fromMiddle / 2))
                : string.scale(0.5, 2));
    double corner = brightHz * Math.pow(note.velocity() / 80.0, 1.1) * Math.pow(hertz / 260, 0.35);
    double lifetime = sustain * 1.7 * Math.pow(hertz / 260, -0.6);
    double end = piano && note.key() > 89 ? Played.PIECE_SECONDS : note.offset();
    double amplitude = note.amplitude() * string.scale(0.85, 1.18);
    double unison = string.scale(1e-4, 1.3e-3);
    double spot = place * (piano ? 1 : dice.between(0.85, 1.15));
    for (int n = 1; n <= 48; n++) {
      double frequency = n * hertz * Math.sqrt((1 + inharmonicity * n * n) / (1 + inharmonicity));
      double radiation = 1 / (1 + Math.pow(bassHz / frequency, 3));
      double shape =
          (0.12 + Math.abs(Math.sin(Math.PI * n * spot)))
              * Math.pow(n, -slope)
              / (1 + Math.pow(frequency / corner, 2.4));
      double level =
          amplitude
              * shape
              * radiation
              * body.gain(frequency)
              * Signals.gain(string.normal(3) + dice.normal(1));
      double life =
          lifetime * string.scale(0.6, 1.6) / (1 + 0.03 * n + Math.pow(frequency / 2600, 2));
      double after = string.between(0.12, 0.5);
      double release = damping * Math.pow(frequency / 260, -0.35) * string.scale(0.6, 1.7);
      if (frequency < 7700 && level > 4e-4 * amplitude) {
        partial(
            note.onset(),
            end,
            frequency,
            level * (1 - after),
            life * string.between(0.12, 0.35),
            release);
        partial(
            note.onset(),
            end,
            frequency * (1 + unison * string.between(-1, 1)),
            level * after,
            life,
            release);
      }
    }
    double knock = noise * amplitude;
    Signals.burst(
        dice,
        audio,
        note.onset(),
        0.002,
        dice.scale(0.04, 0.2),
        dice.scale(80, 500),
        1,
        0.5 * knock);
    Signals.burst(
        dice,
        audio,
        note.onset(),
        0.001,
        dice.scale(0.008, 0.04),
        dice.scale(700, 3500),
        0.7,
        0.4 * knock);
    Signals.burst(
        dice,
        audio,
        note.offset(),
        0.01,
        0.06,
        dice.scale(100, 900),
        1,
        knock * dice.scale(0.02, 0.15));
  }

  private void partial(
      double onset, double offset, double hertz, double level, double lifetime, double release) {
    double step = 2 * Math.PI * hertz / Clock.RATE;
    double stepCosine = Math.cos(step);
    double stepSine = Math.sin(step);
    double cosine = 1;
    double sine = 0;
    for (int i = 0; i < BLOCK; i++) {
      cosines[i] = (float) cosine;
      sines[i] = (float) sine;
      double turned = cosine * stepCosine - sine * stepSine;
      sine = sine * stepCosine + cosine * stepSine;
      cosine = turned;
    }
    double phase = dice.between(0, 2 * Math.PI);
    double real = level * Math.cos(phase);
    double imaginary = level * Math.sin(phase);
    double ringing = Math.exp(-BLOCK / (lifetime * Clock.RATE));
    double damped = ringing * Math.exp(-BLOCK / (release * Clock.RATE));
    int start = Signals.at(onset);
    int stop = Signals.at(offset);
    for (int at = start;
        at < audio.length && real * real + imaginary * imaginary > 2e-10;
        at += BLOCK) {
      double decay = at < stop ? ringing : damped;
      addBlock(at, (float) real, (float) imaginary, (float) (decay - 1) / BLOCK, at == start);
      double turned = decay * (real * cosine - imaginary * sine);
      imaginary = decay * (imaginary * cosine + real * sine);
      real = turned;
    }
  }

  private void addBlock(int at, float real, float imaginary, float fade, boolean first) {
    for (int i = 0; i < BLOCK; i++) {
      block[i] = real * sines[i] + imaginary * cosines[i];
    }
    for (int i = 0; first && i < 48; i++) {
      block[i] *= i / 48f;
    }
    float envelope = 1;
    for (int i = 0; i < Math.min(BLOCK, audio.length - at); i++, envelope += fade) {
      audio[at + i] += envelope * block[i];
    }
  }
}
