package dev.amt.training.music;

import java.util.ArrayList;
import java.util.List;

/** Music for one voice or instrument that plays one note at a time. */
public final class LineMusic {
  private LineMusic() {}

  /** Makes up the moments at which notes may start; a negative one starts a rest. */
  public static List<Double> rhythm(Dice dice, double step) {
    List<Double> times = new ArrayList<>();
    boolean even = dice.chance(0.3);
    double rests = dice.between(0.02, 0.2);
    double time = dice.scale(0.03, 0.8);
    for (;
        time < Played.PIECE_SECONDS + 1;
        time += step * (even ? 1 : dice.pick(1, 1, 1, 1, 2, 2, 2, 3, 4, 6))) {
      times.add(!times.isEmpty() && dice.chance(rests) ? -time : time);
    }
    times.add(-time);
    return times;
  }

  /**
   * Makes up a melody to a rhythm.
   *
   * @param scatter the deviation of the intonation, in semitones
   * @param inChord how often a note is taken from the chord and not the scale
   */
  public static List<Played> melody(
      Dice dice,
      Harmony harmony,
      List<Double> rhythm,
      int lowest,
      int highest,
      double scatter,
      double inChord) {
    List<Played> notes = new ArrayList<>();
    int centre = dice.whole(lowest + 2, highest - 2);
    int pitch = centre;
    double velocity = dice.between(55, 105);
    double detached = dice.chance(0.6) ? 0.1 : dice.between(0.3, 1);
    double looseness = dice.between(0.004, 0.025);
    double accents = dice.scale(5, 25);
    double chanted = dice.scale(0.03, 0.45);
    double late = 0;
    for (int i = 0; i + 1 < rhythm.size(); i++) {
      double onset = rhythm.get(i) + late;
      if (rhythm.get(i) < 0) {
        continue;
      }
      if (i + 2 < rhythm.size() && dice.chance(0.08)) {
        i++; // Held over, so that the parts of an ensemble do not always move together.
      }
      double written = Math.abs(rhythm.get(i + 1));
      late = dice.normal(Math.min(looseness, 0.06 * (written - onset)));
      double length = written + late - onset;
      int direction = dice.chance(0.5 + (centre - pitch) / 22.0) ? 1 : -1;
      if (notes.isEmpty() || !dice.chance(chanted)) {
        int steps = direction * dice.pick(0, 1, 1, 1, 1, 1, 1, 2, 2, 3, 4, 7);
        pitch = harmony.move(pitch, steps, dice.chance(inChord), onset);
      }
      while (pitch < lowest || pitch > Math.max(highest, lowest + 11)) {
        pitch += pitch < lowest ? 12 : -12;
      }
      double gap = dice.chance(detached) ? Math.min(0.4, length * dice.between(0.08, 0.5)) : 0;
      double detune = Math.max(-0.48, Math.min(0.48, dice.normal(scatter)));
      notes.add(
          Played.of(
              onset,
              onset + length - gap,
              pitch + detune,
              Math.max(28, velocity + dice.normal(accents))));
    }
    return notes;
  }

  /** Gives a tune more words: its longer notes become quick syllables on one pitch. */
  public static List<Played> chanted(Dice dice, List<Played> tune) {
    double quickest = dice.scale(0.11, 0.25);
    List<Played> notes = new ArrayList<>();
    for (Played note : tune) {
      double length = note.offset() - note.onset();
      int syllables = dice.chance(0.3) ? 1 : (int) Math.max(1, Math.min(4, length / quickest));
      for (int i = 0; i < syllables; i++) {
        double onset = note.onset() + length * i / syllables;
        double velocity = note.velocity() + dice.normal(7);
        notes.add(Played.of(onset, onset + length / syllables, note.pitch(), velocity));
      }
    }
    return notes;
  }

  /** Moves a tune by octaves into the range from a key up, and leaves out what is too quick. */
  public static List<Played> singable(List<Played> tune, int lowest) {
    double mean = tune.stream().mapToDouble(Played::pitch).average().orElse(0);
    long shift = 12 * Math.round((lowest + 8 - mean) / 12);
    List<Played> notes = new ArrayList<>();
    for (Played note : tune) {
      int last = notes.size() - 1;
      if (last < 0 || note.onset() > notes.get(last).onset() + 0.11) {
        if (last >= 0) {
          notes.set(last, notes.get(last).until(Math.min(notes.get(last).offset(), note.onset())));
        }
        double pitch = note.pitch() + shift;
        while (pitch < lowest - 3 || pitch > lowest + 20) {
          pitch += pitch < lowest ? 12 : -12;
        }
        double offset = Math.max(note.offset(), note.onset() + 0.1);
        notes.add(Played.of(note.onset(), offset, pitch, note.velocity()));
      }
    }
    return notes;
  }

  /** Makes up a few separate notes anywhere in the range, as when an instrument is tried out. */
  public static List<Played> singleNotes(Dice dice, int lowest, int highest) {
    List<Played> notes = new ArrayList<>();
    for (double time = dice.chance(0.2) ? 0 : dice.scale(0.01, 0.4);
        time < Played.PIECE_SECONDS; ) {
      double length = dice.chance(0.1) ? dice.between(0.06, 0.15) : dice.scale(0.25, 3);
      notes.add(
          Played.of(
              time,
              time + length,
              dice.whole(lowest, highest) + dice.normal(0.07),
              dice.between(35, 120)));
      time += length + dice.scale(0.15, 1);
    }
    return notes;
  }

  /** Makes up bursts of one note, repeated quickly. */
  public static List<Played> repeats(Dice dice, int lowest, int highest) {
    List<Played> notes = new ArrayList<>();
    for (double time = dice.scale(0.02, 0.4);
        time < Played.PIECE_SECONDS;
        time += dice.scale(0.1, 0.6)) {
      double pitch = dice.whole(lowest, highest) + dice.normal(0.05);
      double step = dice.scale(0.085, 0.25);
      double held = dice.between(0.45, 0.9);
      for (int left = dice.whole(2, 8); left > 0; left--, time += step) {
        notes.add(Played.of(time, time + held * step, pitch, dice.between(75, 100)));
      }
    }
    return notes;
  }

  /** Makes up trills and turns. */
  public static List<Played> trills(Dice dice, int lowest, int highest) {
    List<Played> notes = new ArrayList<>();
    for (double time = dice.scale(0.02, 0.4); time < Played.PIECE_SECONDS; ) {
      double pitch = dice.whole(lowest, highest - 3) + dice.normal(0.05);
      double step = dice.scale(0.068, 0.14);
      double velocity = dice.between(60, 100);
      int interval = dice.pick(1, 1, 2, 2, 2, 3);
      for (int left = dice.whole(3, 20); left >= 0; left--) {
        double end = time + (left == 0 ? dice.scale(step, 0.6) : step * dice.scale(0.9, 1.1));
        notes.add(Played.of(time, end, pitch + interval * (left % 2), velocity + dice.normal(3)));
        time = end;
      }
      time += dice.scale(0.1, 0.6);
    }
    return notes;
  }

  /** Bends some of the long notes: slowly, or as quickly as a guitarist does. */
  public static List<Played> withBends(Dice dice, List<Played> notes, boolean quickly) {
    List<Played> result = new ArrayList<>();
    for (Played note : notes) {
      double length = note.offset() - note.onset();
      if (length < (quickly ? 0.3 : 0.6) || dice.chance(quickly ? 0.35 : 0.6)) {
        result.add(note);
        continue;
      }
      double rise = quickly ? dice.scale(0.06, 0.3) : length * dice.between(0.4, 0.6);
      double start = length * dice.between(0.1, quickly ? 0.55 : 0.3);
      double back = quickly && dice.chance(0.3) ? start + rise + dice.scale(0.05, 0.5) : 99;
      double semitones =
          quickly
              ? dice.pick(List.of(0.0, 0.5, 1.0, 1.0, 2.0, 2.0, 2.0, 3.0, -1.0, -2.0))
              : dice.pick(-2, -1, 1, 2, 2);
      double vibrato = quickly && (semitones == 0 || dice.chance(0.3)) ? dice.scale(0.1, 0.6) : 0;
      result.add(note.with(new Played.Bend(semitones, start, rise, back, vibrato)));
    }
    return result;
  }

  /** Makes up the syllables of speech, whose pitch never rests. */
  public static List<Played> talk(Dice dice) {
    List<Played> syllables = new ArrayList<>();
    double centre = dice.between(44, 61);
    for (double time = dice.scale(0.05, 0.5); time < Played.PIECE_SECONDS; ) {
      double length = dice.between(0.09, 0.26);
      double glide = dice.pick(-1, -1, 1) * dice.between(1.8, 5);
      syllables.add(
          Played.of(time, time + length, centre + dice.normal(1.8), dice.between(60, 100))
              .with(new Played.Bend(glide, -0.02, length + 0.04, 99, 0)));
      time += length + (dice.chance(0.1) ? dice.scale(0.2, 1) : dice.between(0.03, 0.2));
    }
    return syllables;
  }
}
