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
      pitch =
          harmony.move(
              pitch,
              direction * dice.pick(0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 3, 4, 7),
              dice.chance(inChord),
              onset);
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
      double held = dice.between(0.45, 0.85);
      for (int left = dice.whole(2, 8); left > 0; left--, time += step) {
        notes.add(Played.of(time, time + held * step, pitch, dice.between(75, 100)));
      }
    }
    return notes;
  }

  /** Bends some of the long notes. */
  public static List<Played> withBends(Dice dice, List<Played> notes) {
    return notes.stream()
        .map(
            note ->
                note.offset() - note.onset() > 0.6 && dice.chance(0.4)
                    ? note.bent(dice.pick(-2, -1, 1, 2, 2))
                    : note)
        .toList();
  }
}
