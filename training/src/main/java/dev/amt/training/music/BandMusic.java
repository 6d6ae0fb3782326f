package dev.amt.training.music;

import dev.amt.training.music.Played.Touch;
import java.util.ArrayList;
import java.util.List;

/** The lines and chords of a band, all on one pulse and in one harmony. */
public final class BandMusic {
  // A part that plays just before the chord changes plays the new one.
  private static final double AHEAD = 0.05;

  private final Dice dice;
  private final Groove groove;
  private final SongPulse pulse;
  private final Harmony harmony;
  private final double looseness;

  /** Makes up the chords of a song. */
  public BandMusic(Dice dice, Groove groove) {
    this.dice = dice;
    this.groove = groove;
    pulse = groove.pulse();
    looseness = dice.scale(0.002, 0.012);
    double bars = dice.pick(List.of(1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 4.0, 0.5));
    List<Double> changes = new ArrayList<>();
    for (double bar = 0; bar <= pulse.bars(); ) {
      changes.add(pulse.seconds(bar * pulse.beatsPerBar() - (dice.chance(0.08) ? 0.5 : 0)));
      boolean half = pulse.beatsPerBar() == 4 && (bar % 1 > 0 || dice.chance(bars < 1 ? 0.7 : 0.1));
      bar += half ? 0.5 : Math.ceil(bars);
    }
    harmony = new Harmony(dice, changes);
  }

  /** Makes up a tune in phrases, with rests between them. */
  public List<Played> melody(int lowest, int highest, double scatter, double quickest) {
    List<Double> times = new ArrayList<>();
    int unit = pulse.beatSeconds() / 4 > quickest && dice.chance(0.5) ? 1 : 2;
    unit *= pulse.beatSeconds() / 2 < quickest || dice.chance(0.2) ? 2 : 1;
    double late = dice.between(-0.01, 0.025);
    double rests = dice.scale(0.15, 2.5);
    for (int step = unit * dice.whole(0, 8); pulse.step(step) < Played.PIECE_SECONDS; ) {
      double end = pulse.step(step) + dice.scale(0.8, 4);
      while (pulse.step(step) < end) {
        if (pulse.step(step) > 0.02) {
          times.add(pulse.step(step) + late);
        }
        step += unit * dice.pick(1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4);
      }
      step += unit * dice.pick(0, 1, 2, 4, 6);
      times.add(-Math.max(0.01, pulse.step(step)));
      step += unit * (int) Math.ceil(rests * dice.scale(0.4, 1.6) * 4 / unit / pulse.beatSeconds());
    }
    return LineMusic.melody(dice, harmony, times, lowest, highest, scatter, 0.55);
  }

  /** Returns a second voice, a chord tone or two from a tune. */
  public List<Played> harmonise(List<Played> tune) {
    int steps = dice.pick(-2, -1, -1, 1, 1);
    return tune.stream()
        .map(n -> n.shifted(harmony.move(n.key(), steps, true, n.onset()) - n.pitch()))
        .toList();
  }

  /** Makes up a bass line: with the kick, on a figure, or walking. */
  public List<Played> bass(int lowest) {
    boolean walking = dice.chance(pulse.swing() > 0.5 ? 0.55 : 0.05);
    List<Double> times = new ArrayList<>();
    if (walking) {
      times.addAll(pulse.beats());
    } else if (dice.chance(0.3)) {
      groove.hits().stream().filter(hit -> hit.key() == 36).forEach(hit -> times.add(hit.onset()));
    } else {
      pulse.figure(dice, dice.between(0.05, 1.15)).forEach(at -> times.add(pulse.step(at[0])));
    }
    times.add(Played.PIECE_SECONDS + 1.0);
    double restless = dice.chance(0.4) ? 0 : dice.between(0.15, 0.8);
    double held = dice.chance(0.6) ? dice.between(0.9, 1) : dice.between(0.45, 0.9);
    double velocity = dice.between(70, 110);
    List<Played> notes = new ArrayList<>();
    int pitch = lowest;
    for (int i = 0; i + 1 < times.size(); i++) {
      double onset = times.get(i);
      double length = Math.min(times.get(i + 1), harmony.nextChange(onset + 0.2)) - onset;
      int root = harmony.root(lowest, onset + AHEAD);
      if (i == 0 || harmony.nextChange(times.get(i - 1) + AHEAD) < onset + AHEAD) {
        pitch = root;
      } else if (walking || dice.chance(restless)) {
        int direction = pitch > root + 9 || (pitch > lowest + 2 && dice.chance(0.45)) ? -1 : 1;
        pitch =
            dice.chance(0.25)
                ? root + dice.pick(7, 12)
                : harmony.move(pitch, direction, dice.chance(0.5), onset + AHEAD);
      } else {
        pitch = root;
      }
      if (length > 0.09) {
        add(
            notes,
            onset,
            Math.min(2.5, length * held - 0.012),
            pitch,
            velocity + dice.normal(7),
            Touch.PLAIN);
      }
    }
    return notes;
  }

  /** Makes up chords near a key: held, struck to a figure, or on the off-beats. */
  public List<Played> chords(int lowest, boolean held, double sweep) {
    List<Played> notes = new ArrayList<>();
    int voices = dice.pick(3, 3, 4, 4, sweep > 0 ? 6 : 5);
    boolean offBeat = !held && dice.chance(0.12);
    double kept = held || dice.chance(0.6) ? 1 : dice.scale(0.2, 0.8);
    double velocity = dice.between(55, 100);
    boolean withRoot = sweep == 0 && dice.chance(0.4);
    for (double[] stroke : pulse.figure(dice, offBeat ? 1 : dice.between(0.05, 1.1))) {
      double onset = pulse.step(stroke[0]);
      double change = harmony.nextChange(onset + AHEAD);
      double end = held ? change : onset + kept * (Math.min(pulse.step(stroke[1]), change) - onset);
      if (held && !notes.isEmpty() && onset < notes.get(notes.size() - 1).offset() - AHEAD) {
        continue;
      }
      if (offBeat && stroke[0] % (pulse.isRoomy() ? 4 : 8) == 0) {
        continue;
      }
      boolean up = stroke[0] % 4 != 0 && dice.chance(0.6);
      double force = velocity + dice.normal(6) + (stroke[0] % pulse.steps() == 0 ? 8 : 0);
      for (int i = 0; i < voices; i++) {
        int pitch = harmony.move(lowest, i + 1, true, onset + AHEAD);
        if (withRoot && i == 0) {
          pitch = harmony.root(lowest - 14, onset + AHEAD);
        }
        double start = onset + sweep * (up ? voices - 1 - i : i);
        add(notes, start, end - start, pitch, force + dice.normal(6), Touch.PLAIN);
      }
    }
    return KeyboardMusic.oneAtATime(notes);
  }

  /** Makes up broken chords. */
  public List<Played> arpeggio(int lowest) {
    List<Played> notes = new ArrayList<>();
    int[] order = new int[pulse.steps() / dice.pick(1, 2)];
    for (int i = 1; i < order.length; i++) {
      order[i] = (order[i - 1] + dice.whole(1, 3)) % 5;
    }
    double rings = dice.chance(0.6) ? 2 : dice.scale(0.08, 0.3);
    double velocity = dice.between(55, 95);
    for (double[] stroke : pulse.figure(dice, dice.between(0.7, 1.2))) {
      double onset = pulse.step(stroke[0]);
      int root = harmony.root(lowest, onset + AHEAD);
      int pitch = harmony.move(root, order[(int) stroke[0] % order.length], true, onset + AHEAD);
      double length = Math.min(rings, harmony.nextChange(onset + AHEAD) - onset);
      add(notes, onset, length, pitch, velocity + dice.normal(8), Touch.PLAIN);
    }
    return KeyboardMusic.oneAtATime(notes);
  }

  /** Makes up both hands of a pianist who accompanies alone. */
  public List<Played> bothHands() {
    List<Played> notes = new ArrayList<>(bass(dice.whole(31, 43)));
    if (dice.chance(0.3)) {
      notes.addAll(notes.stream().map(note -> note.shifted(12)).toList());
    }
    int lowest = dice.whole(50, 62);
    notes.addAll(dice.chance(0.4) ? arpeggio(lowest) : chords(lowest, dice.chance(0.2), 0));
    return KeyboardMusic.oneAtATime(notes);
  }

  /** Makes up power chords. */
  public List<Played> fifths() {
    List<Played> notes = new ArrayList<>();
    Touch touch = dice.chance(0.3) ? Touch.MUTED : Touch.PLAIN;
    int lowest = dice.whole(38, 45);
    int strings = dice.pick(2, 3);
    for (double[] stroke : pulse.figure(dice, dice.between(0.05, 1.3))) {
      double onset = pulse.step(stroke[0]);
      for (int i = 0; i < strings; i++) {
        int pitch = harmony.root(lowest, onset + AHEAD) + (i == 2 ? 12 : 7 * i);
        add(notes, onset + 0.005 * i, pulse.step(stroke[1]) - onset, pitch, 100, touch);
      }
    }
    return KeyboardMusic.oneAtATime(notes);
  }

  private void add(
      List<Played> notes, double onset, double length, int pitch, double velocity, Touch touch) {
    if (onset + length > 0.1 && onset < Played.PIECE_SECONDS) {
      double start = onset + dice.normal(looseness);
      notes.add(Played.of(start, onset + length, pitch, velocity).with(touch));
    }
  }
}
