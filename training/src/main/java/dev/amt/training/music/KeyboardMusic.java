package dev.amt.training.music;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Music for two hands: melodies, runs, arpeggios, chords, octaves and trills. */
public final class KeyboardMusic {
  private enum Figure {
    MELODY,
    RUN,
    ARPEGGIO,
    BROKEN,
    CHORDS,
    REPEATED,
    TRILL,
    STRIDE,
    REST
  }

  private static final List<Figure> RIGHT =
      List.of(
          Figure.MELODY,
          Figure.MELODY,
          Figure.MELODY,
          Figure.RUN,
          Figure.RUN,
          Figure.ARPEGGIO,
          Figure.BROKEN,
          Figure.CHORDS,
          Figure.CHORDS,
          Figure.REPEATED,
          Figure.TRILL);
  private static final List<Figure> LEFT =
      List.of(
          Figure.MELODY,
          Figure.MELODY,
          Figure.RUN,
          Figure.ARPEGGIO,
          Figure.BROKEN,
          Figure.CHORDS,
          Figure.CHORDS,
          Figure.REPEATED,
          Figure.STRIDE,
          Figure.REST);

  private final Dice dice;
  private final Harmony harmony;
  private final int lowest;
  private final int highest;
  private final List<Played> notes = new ArrayList<>();

  private KeyboardMusic(Dice dice, Harmony harmony, int lowest, int highest) {
    this.dice = dice;
    this.harmony = harmony;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** Makes up a piece within a range of keys. */
  public static List<Played> compose(Dice dice, Harmony harmony, int lowest, int highest) {
    KeyboardMusic music = new KeyboardMusic(dice, harmony, lowest, highest);
    double velocity = dice.between(32, 88);
    for (double start = dice.scale(0.02, 0.8); start < Played.PIECE_SECONDS; ) {
      double step = dice.scale(0.07, 0.55);
      double end = start + step * Math.ceil(dice.between(1.5, 4) / step);
      double loudness = velocity + dice.normal(9);
      music.hand(dice.pick(RIGHT), 72 + dice.normal(9), start, end, step, loudness + 7);
      music.hand(
          dice.pick(LEFT),
          47 + dice.normal(8),
          start,
          end,
          step * dice.pick(1, 1, 2, 2, 3, 4),
          loudness - 7);
      if (dice.chance(0.4)) {
        music.hand(
            dice.pick(LEFT),
            60 + dice.normal(6),
            start,
            end,
            step * dice.pick(1, 2, 4),
            loudness - 10);
      }
      start = end + (dice.chance(0.2) ? dice.between(0.2, 1.5) : 0);
    }
    return oneAtATime(music.notes);
  }

  /** Ends each note when its key is struck again, and drops strokes that coincide. */
  static List<Played> oneAtATime(List<Played> notes) {
    List<Played> result = new ArrayList<>();
    int[] latest = new int[128];
    for (Played note : notes.stream().sorted(Comparator.comparingDouble(Played::onset)).toList()) {
      int before = latest[note.key()] - 1;
      if (before >= 0) {
        Played earlier = result.get(before);
        if (note.onset() - earlier.onset() < 0.07) {
          continue;
        }
        result.set(before, earlier.until(Math.min(earlier.offset(), note.onset())));
      }
      result.add(note);
      latest[note.key()] = result.size();
    }
    return result;
  }

  private void hand(
      Figure figure, double centre, double start, double end, double unit, double velocity) {
    boolean chordal =
        figure == Figure.CHORDS || figure == Figure.REPEATED || figure == Figure.STRIDE;
    double step = chordal && unit < 0.15 ? 2 * unit : unit;
    double held = dice.chance(0.33) ? dice.between(0.25, 0.7) : dice.between(0.8, 1.15);
    double spread = dice.scale(4, 16);
    int doubling = dice.chance(0.17) ? (centre < 58 ? -12 : 12) : 0;
    int size = dice.whole(2, 4);
    int anchor = (int) Math.max(lowest + 3, Math.min(highest - 3, centre));
    int pitch = anchor;
    int direction = dice.pick(-1, 1);
    int count = 0;
    for (double time = start; time < end - 0.01 && figure != Figure.REST; count++) {
      boolean free = figure == Figure.MELODY || figure == Figure.CHORDS;
      double length = step * (free ? dice.pick(1, 1, 1, 2, 2, 3, 4, 8) : 1);
      if (Math.abs(pitch - anchor) > 13 || dice.chance(0.12)) {
        direction = pitch > anchor ? -1 : 1;
      }
      pitch =
          switch (figure) {
            case MELODY ->
                harmony.move(
                    pitch,
                    direction * dice.pick(0, 1, 1, 1, -1, -1, 2, -2, 3, 5),
                    dice.chance(0.3),
                    time);
            case RUN -> harmony.move(pitch, direction, false, time);
            case ARPEGGIO -> harmony.move(pitch, direction, true, time);
            case BROKEN ->
                harmony.move(anchor - 4, count % 2 == 1 ? size : count % 4 / 2, true, time);
            case CHORDS -> harmony.move(anchor - 3, dice.whole(-2, 1), true, time);
            case TRILL -> harmony.move(anchor, 1 + count % 2, false, time);
            case STRIDE -> harmony.move(count % 2 == 0 ? anchor - 10 : anchor + 3, 0, true, time);
            case REPEATED, REST -> harmony.move(anchor, 0, true, time);
          };
      int voices =
          chordal && !(figure == Figure.STRIDE && count % 2 == 0)
              ? size - (figure == Figure.REPEATED ? 1 : 0)
              : 1;
      double roll = dice.chance(0.05) ? dice.between(0.02, 0.06) : 0;
      int tone = dice.chance(0.04) ? pitch + 1 : pitch;
      for (int voice = 0; voice < voices; voice++) {
        strike(time + voice * roll, length * held, tone, velocity + dice.normal(spread));
        if (voice == 0 && doubling != 0) {
          strike(time, length * held, tone + doubling, velocity + dice.normal(spread));
        }
        tone = harmony.move(tone, tone < 45 ? 2 : dice.pick(1, 1, 1, 2), true, time);
      }
      time += length;
    }
  }

  private void strike(double time, double length, int pitch, double velocity) {
    if (pitch >= lowest && pitch <= highest) {
      double onset = time + dice.normal(0.007);
      notes.add(
          Played.of(
              onset, onset + Math.max(0.05, length * dice.between(0.88, 1.08)), pitch, velocity));
    }
  }
}
