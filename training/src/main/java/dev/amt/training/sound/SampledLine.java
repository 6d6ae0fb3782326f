package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plays the samples of a blown or bowed instrument. A slurred note has no attack: it fades in from
 * the middle of its sample.
 */
public final class SampledLine {
  private final Dice dice;
  private final SampleBank bank;
  private final float[] audio = new float[Signals.LENGTH];
  private final double shift;
  private final double slurs;
  private final double release;
  private final double vibrato;

  private SampledLine(Dice dice, SampleBank bank) {
    this.dice = dice;
    this.bank = bank;
    shift = dice.between(-3, 3);
    slurs = dice.pick(List.of(0.0, 0.5, 0.9));
    release = dice.scale(0.015, 0.08);
    vibrato = dice.chance(0.35) ? dice.scale(0.05, 0.35) : 0;
  }

  /** Renders notes. */
  public static PlayedPart play(Dice dice, SampleBank bank, List<Played> notes) {
    SampledLine line = new SampledLine(dice, bank);
    List<Played> heard = new ArrayList<>();
    for (Played note : notes) {
      heard.add(line.add(note, heard.isEmpty() ? null : heard.get(heard.size() - 1)));
    }
    return new PlayedPart(line.audio, heard);
  }

  private Played add(Played written, @Nullable Played before) {
    Sample sample =
        bank.nearest(dice, written.pitch() + shift + dice.normal(1), written.velocity());
    double gap = before == null ? 1 : written.onset() - before.offset();
    double leap = before == null ? 0 : before.pitch() - written.pitch();
    boolean slurred = gap < 0.005 && Math.abs(leap) > 0.5 && dice.chance(slurs);
    int last = sample.held();
    double place = slurred ? dice.between(0.06, 0.3) * last : 0;
    double life = (last - place) / sample.speed(written.pitch()) / Clock.RATE;
    Played note = written.until(Math.min(written.offset(), written.onset() + life));
    double length = note.offset() - note.onset();
    double level = note.amplitude() / sample.level((int) place + (slurred ? 0 : Sample.RATE / 10));
    double rise = slurred ? dice.between(0.015, 0.05) : dice.scale(0.002, 0.04);
    double scoop =
        slurred && dice.chance(0.3) ? Math.max(-1, Math.min(1, leap / 2)) : dice.normal(0.1);
    double swell = dice.normal(0.4) / Math.max(0.5, length);
    double rate = 2 * Math.PI * dice.between(4.6, 6.8);
    int end = Math.min(audio.length, Signals.at(note.offset() + 7 * release));
    double gain = 0;
    for (int at = Signals.at(note.onset()); at < end; at += HarmonicTone.BLOCK) {
      double now = (double) (at + HarmonicTone.BLOCK) / Clock.RATE;
      double age = now - note.onset();
      double wave = vibrato * Math.sin(rate * age) * Math.min(1, age / 0.25);
      double speed = sample.speed(note.pitchAt(now) + wave + scoop * Math.exp(-age / 0.025));
      double dying = Math.max(0, now - note.offset() + 0.3 * release) / release;
      double wanted =
          level * Math.min(1, age / rise) * Math.exp(swell * (age - length / 2) - dying);
      double step = (wanted - gain) / HarmonicTone.BLOCK;
      for (int i = at; i < Math.min(end, at + HarmonicTone.BLOCK); i++) {
        gain += step;
        audio[i] += (float) (gain * sample.at(place));
        place += speed;
      }
    }
    return note;
  }
}
