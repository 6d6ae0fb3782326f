package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A made-up wind or bowed instrument, with slurs, swells, vibrato and tremolo; or, when plain, a
 * synthesizer with none of their unevenness, down to a bare sine.
 */
public final class SustainedTones {
  private final Dice dice;
  private final boolean plain;
  private final float[] audio = new float[Signals.LENGTH];
  private final Resonances body;
  private final int partials;
  private final double slope;
  private final double evenGain;
  private final double cornerHz;
  private final double bassHz;
  private final double attack;
  private final double release;
  private final double decay;
  private final double vibrato;
  private final double tremolo;
  private final double waveRise;
  private final double noise;
  private final double roughness;

  private SustainedTones(Dice dice, boolean plain) {
    this.dice = dice;
    this.plain = plain;
    body = new Resonances(dice, plain ? 0 : dice.between(2, 7), dice.scale(1.5, 14));
    partials = plain ? dice.pick(1, 1, 2, 3, 4, 5, 6, 8, 12, 72, 72) : HarmonicTone.MOST_PARTIALS;
    slope = plain ? dice.scale(0.4, 3.5) : dice.between(0, 1.6);
    evenGain = dice.chance(0.2) ? dice.scale(0.03, 0.4) : 1;
    cornerHz = plain ? 1e5 : dice.scale(500, 4500);
    bassHz = plain ? 1 : dice.scale(60, 480);
    attack = plain ? dice.scale(0.002, 0.03) : dice.scale(0.015, 0.09);
    release = plain ? dice.scale(0.002, 0.04) : dice.scale(0.012, 0.07);
    decay = plain && dice.chance(0.5) ? dice.scale(0.5, 6) : 0;
    vibrato =
        dice.chance(plain ? 0.35 : 0.55) ? dice.scale(plain ? 0.25 : 0.06, plain ? 1.1 : 0.7) : 0;
    tremolo = dice.chance(plain ? 0.35 : 0.25) ? dice.between(plain ? 0.35 : 0.1, 0.95) : 0;
    waveRise = dice.chance(plain ? 0.7 : 0.25) ? 0.001 : 0.25;
    noise = plain ? 0 : dice.scale(0.002, 0.05);
    roughness = plain ? 0 : dice.scale(0.3, 1.6);
  }

  /** Renders notes on a new instrument. */
  public static float[] render(Dice dice, List<Played> notes, boolean plain) {
    SustainedTones tones = new SustainedTones(dice, plain);
    for (int i = 0; i < notes.size(); i++) {
      tones.play(notes.get(i), i > 0 ? notes.get(i - 1) : null);
    }
    return tones.audio;
  }

  private void play(Played note, @Nullable Played before) {
    boolean slurred =
        !plain
            && before != null
            && note.onset() - before.offset() < 0.005
            && before.key() != note.key()
            && dice.chance(0.6);
    double length = note.offset() - note.onset();
    double rise =
        Math.min(length / 2, slurred ? dice.between(0.012, 0.04) : attack * dice.scale(0.6, 2));
    double scoop =
        slurred && before != null && dice.chance(0.3)
            ? Math.max(-2, Math.min(2, before.pitch() - note.pitch())) / 2
            : roughness * dice.normal(0.18);
    // A bow or a reed may take a while to speak: the odd partials come late, under a louder scrape.
    double speaking =
        !plain && !slurred && length > 0.4 && dice.chance(0.25) ? dice.between(0.04, 0.16) : 0;
    double settle = dice.scale(0.015, 0.05);
    double rate = 2 * Math.PI * dice.between(3.8, 8);
    double phase = dice.chance(0.4) ? 0 : dice.between(0, 2 * Math.PI);
    double swell = plain ? 0 : dice.normal(0.5) / Math.max(0.5, length);
    Wander drift = new Wander(dice, 0.035 * roughness, 2.5);
    Wander jitter = new Wander(dice, 0.02 * roughness, 35);
    Wander breath = new Wander(dice, 0.11 * roughness, 2.5);
    Wander[] flutter = new Wander[HarmonicTone.MOST_PARTIALS];
    double[] spectrum = spectrum(note, flutter);
    HarmonicTone tone = new HarmonicTone();
    float[] amplitudes = new float[HarmonicTone.MOST_PARTIALS];
    int end =
        Math.min(Signals.LENGTH, Signals.at(note.offset() + 7 * release + 0.01))
            / HarmonicTone.BLOCK;
    for (int block = Signals.at(note.onset()) / HarmonicTone.BLOCK; block < end; block++) {
      double now = (block + 1) * HarmonicTone.BLOCK_SECONDS;
      double age = now - note.onset();
      double wave = Math.sin(phase + rate * age) * Math.min(1, age / waveRise);
      double hertz =
          Pitches.hertz(
              note.pitchAt(now)
                  + vibrato * wave
                  + scoop * Math.exp(-age / settle)
                  + drift.next()
                  + jitter.next());
      double envelope =
          Math.min(1, age / rise)
              * Math.exp(-Math.max(0, now - note.offset() + 0.3 * release) / release);
      double level =
          note.amplitude()
              * envelope
              * (1 + tremolo * wave)
              * Math.exp(breath.next() + swell * (age - length / 2) - decay * age);
      double spoken = age < speaking ? 0.12 + 0.88 * Math.pow(age / speaking, 3) : 1;
      // High partials come late and leave early.
      double dulling = plain ? 1 : 0.72 + 0.28 * envelope;
      for (int i = 0; i < Math.min(partials, HarmonicTone.partials(hertz)); i++, level *= dulling) {
        amplitudes[i] =
            (float)
                (level
                    * spectrum[i]
                    * body.gain((i + 1) * hertz)
                    * (1 + flutter[i].next())
                    * (i % 2 == 0 ? spoken : Math.sqrt(spoken)));
      }
      tone.add(audio, block, hertz, amplitudes);
    }
    if (noise > 0) {
      double level = noise * note.amplitude();
      Signals.burst(
          dice,
          audio,
          note.onset() - 0.01,
          0.01,
          0.07 + speaking,
          dice.scale(600, 4000),
          0.7,
          level * (slurred ? 0.5 : 2));
      Signals.burst(dice, audio, note.onset(), length, 0.05, cornerHz, 0.6, level);
    }
  }

  private double[] spectrum(Played note, Wander[] flutter) {
    double[] spectrum = new double[flutter.length];
    double energy = 0;
    for (int i = 0; i < spectrum.length; i++) {
      double hertz = (i + 1) * Pitches.hertz(note.pitch());
      double colour =
          Math.pow(i + 1, -slope)
              * (i % 2 == 1 && i < 8 ? evenGain : 1)
              * Signals.gain(dice.normal(2.2 * roughness));
      spectrum[i] =
          colour / (1 + Math.pow(hertz / cornerHz, 2.5)) / (1 + Math.pow(bassHz / hertz, 2.2));
      energy += spectrum[i] * spectrum[i];
      flutter[i] =
          new Wander(dice, roughness * Math.min(0.25, 0.06 + 0.012 * i), dice.scale(2, 14));
    }
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] /= Math.sqrt(energy);
    }
    return spectrum;
  }
}
