package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import dev.amt.training.music.Played.Touch;
import java.util.ArrayList;
import java.util.List;

/** Plays the samples of a plucked instrument, with bends, slurs, slides and palm mutes. */
public final class SampledGuitar {
  private static final int BLOCK = 32;

  private final Dice dice;
  private final SampleBank bank;
  private final float[] audio = new float[Signals.LENGTH];
  private final double shift;
  private final double hardness;
  private final double damping;
  private final double fading;
  private final double softHz;
  private final double unevenness;
  private final double sagging;
  private final long seed;

  private SampledGuitar(Dice dice, SampleBank bank) {
    this.dice = dice;
    this.bank = bank;
    shift = dice.between(-3, 4);
    hardness = dice.normal(18);
    damping = dice.scale(0.008, 0.045);
    fading = dice.chance(0.5) ? 0 : dice.between(0, 1.5);
    softHz = dice.scale(330, 9000);
    unevenness = dice.between(0, 0.8);
    sagging = dice.chance(0.5) ? 0 : dice.between(0.1, 0.5);
    seed = dice.whole(0, 1 << 30);
  }

  /** Renders notes. */
  public static PlayedPart play(Dice dice, SampleBank bank, List<Played> notes) {
    SampledGuitar guitar = new SampledGuitar(dice, bank);
    List<Played> heard = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      heard.add(guitar.pluck(notes.get(i), notes.get(Math.max(0, i - 1))));
    }
    return new PlayedPart(guitar.audio, heard);
  }

  private Played pluck(Played note, Played before) {
    Dice string = new Dice(seed * 128 + note.key());
    Sample sample =
        bank.nearest(dice, note.key() + shift + string.normal(1.2), note.velocity() + hardness);
    boolean slurred = note.touch() == Touch.SLURRED;
    boolean muted = note.touch() == Touch.MUTED;
    double place = slurred ? dice.scale(0.04, 0.25) * Sample.RATE : 0;
    double slide = slurred && dice.chance(0.3) ? before.pitch() - note.pitch() : 0;
    double detune = string.normal(0.045);
    // A hard stroke starts sharp, and a finger that leaves its fret lets the pitch sag.
    double sharp = note.amplitude() * dice.between(0, 0.25);
    double sag = dice.chance(sagging) ? dice.pick(-1, -1, -1, 1) * dice.scale(0.3, 1.5) : 0;
    double release = damping * dice.scale(0.6, 1.8);
    double decay = muted ? dice.scale(6, 18) : fading * string.scale(0.5, 2);
    double follow =
        Signals.follow(
            (muted ? dice.scale(300, 900) : softHz)
                * dice.scale(0.7, 1.4)
                * Math.pow(2, (note.key() - 55) / 24.0));
    // An early echo raises some partials and lowers others, as the place of the pluck does.
    double echo = unevenness * string.between(-1, 1);
    double lag = string.scale(0.0004, 0.008) * dice.between(0.95, 1.05) * Sample.RATE;
    double life = (sample.audible() - place) / sample.speed(note.pitch()) / Clock.RATE;
    int end = Math.min(audio.length, Signals.at(note.offset() + 7 * release));
    double gain = slurred ? 0 : note.amplitude();
    double value = 0;
    for (int at = Signals.at(note.onset()); at < end; at += BLOCK) {
      double now = (double) (at + BLOCK) / Clock.RATE;
      double age = now - note.onset();
      double after = Math.max(0, now - note.offset());
      double stray =
          sharp * Math.exp(-age / 0.08)
              + 0.6 * slide * Math.exp(-age / 0.015)
              + sag * Math.min(1, after / 0.03);
      double speed = sample.speed(note.pitchAt(now) + detune + stray);
      double wanted =
          note.amplitude()
              * (slurred ? Math.min(0.85, age / 0.006) : 1)
              * Math.exp(-decay * age - after / release);
      double step = (wanted - gain) / BLOCK;
      for (int i = at; i < Math.min(end, at + BLOCK); i++) {
        value +=
            follow * (sample.at(place) + (place > lag ? echo * sample.at(place - lag) : 0) - value);
        gain += step;
        audio[i] += (float) (gain * value);
        place += speed;
      }
    }
    double heard = Math.max(0.05, 1 / (1 / life + decay / 4));
    return note.until(Math.min(note.offset(), note.onset() + heard));
  }
}
