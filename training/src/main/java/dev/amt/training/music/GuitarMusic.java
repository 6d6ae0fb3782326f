package dev.amt.training.music;

import dev.amt.training.music.Played.Touch;
import java.util.ArrayList;
import java.util.List;

/** Music on six strings; a string rings until it is played again or damped. */
public final class GuitarMusic {
  private static final int[] STRINGS = {40, 45, 50, 55, 59, 64};

  private final Dice dice;
  private final List<Played> notes = new ArrayList<>();
  private final int[] ringing = new int[STRINGS.length];
  private final double velocity;
  // A finger stops a string this long before it plucks it.
  private final double resting;

  private GuitarMusic(Dice dice) {
    this.dice = dice;
    velocity = dice.between(55, 100);
    resting = dice.chance(0.45) ? 0 : dice.scale(0.01, 0.07);
  }

  /** Makes up an accompaniment: strummed, picked, or a thumb and fingers together. */
  public static List<Played> chords(Dice dice, Harmony harmony) {
    GuitarMusic music = new GuitarMusic(dice);
    double strumming = dice.pick(List.of(0.0, 0.0, 0.3, 0.9, 1.0));
    double pinching = dice.chance(0.5) ? dice.between(0.4, 0.9) : 0;
    double step = dice.scale(0.13 + 0.04 * strumming, 0.5);
    double damped = dice.chance(0.5) ? 0 : dice.between(0.2, 0.9);
    double uneven = dice.scale(4, 22);
    int fret = dice.pick(0, 0, 0, 0, 1, 2, 3, 5, 7, 9);
    for (double time = dice.scale(0.03, 0.6); time < Played.PIECE_SECONDS; ) {
      double length = step * dice.pick(1, 1, 1, 2, 2, 3);
      boolean strum = dice.chance(strumming);
      List<Integer> strings = new ArrayList<>();
      if (!strum && dice.chance(pinching)) {
        if (dice.chance(0.5)) {
          strings.add(dice.whole(0, 1));
        }
        int first = dice.whole(2, 3);
        strings.addAll(List.of(first, first + 1, first + 2));
      } else {
        int count = strum ? dice.pick(3, 4, 4, 5, 5, 6, 6) : dice.pick(1, 1, 1, 2);
        int first = dice.whole(0, STRINGS.length - count);
        boolean down = dice.chance(0.65);
        for (int i = 0; i < count; i++) {
          strings.add(first + (down ? i : count - 1 - i));
        }
      }
      double sweep = strum ? dice.scale(0.002, 0.024) : dice.scale(0.0005, 0.008);
      double end =
          dice.chance(damped)
              ? time + length * dice.between(0.4, 1)
              : harmony.nextChange(time + 0.15) - dice.between(0, 0.08);
      double force = dice.normal(9);
      for (int i = 0; i < strings.size(); i++) {
        int string = strings.get(i);
        int pitch = harmony.move(STRINGS[string] + fret, 0, dice.chance(0.93), time);
        double offset = Math.max(time + 0.09, end + dice.normal(0.015));
        music.pluck(
            string, time + i * sweep, offset, pitch, force + dice.normal(uneven), Touch.PLAIN);
      }
      time += length + dice.normal(0.008);
    }
    return KeyboardMusic.oneAtATime(music.notes);
  }

  /** Makes up a riff on the low strings: power chords or one string, picked again and again. */
  public static List<Played> riff(Dice dice, Harmony harmony, boolean fifths) {
    GuitarMusic music = new GuitarMusic(dice);
    double step = dice.scale(fifths ? 0.13 : 0.09, fifths ? 0.7 : 0.22);
    double muted = dice.chance(0.6) ? 0 : dice.between(0.3, 1);
    double held = dice.chance(0.6) ? 1 : dice.between(0.6, 0.95);
    double accents = dice.scale(1, 10);
    int strings = fifths ? dice.pick(2, 2, 3) : 1;
    for (double time = dice.scale(0.03, 0.6); time < Played.PIECE_SECONDS; ) {
      int root = harmony.move(dice.whole(38, fifths || dice.chance(0.6) ? 53 : 76), 0, false, time);
      Touch touch = dice.chance(muted) ? Touch.MUTED : Touch.PLAIN;
      for (int left = step > 0.3 ? dice.whole(1, 2) : dice.whole(2, 9); left > 0; left--) {
        double sweep = dice.scale(0.002, 0.012);
        double end = time + held * step * (left == 1 ? 1 : 1.2);
        for (int i = 0; i < strings; i++) {
          int pitch = root + (i == 2 ? 12 : 7 * i);
          music.pluck(i, time + i * sweep, end, pitch, dice.normal(accents), touch);
        }
        time += step + dice.normal(0.004);
      }
      time += dice.chance(0.3) ? dice.scale(0.1, 0.6) : 0;
    }
    return KeyboardMusic.oneAtATime(music.notes);
  }

  /** Fingers a melody: some notes are slurred, and some ring on over the next. */
  public static List<Played> lead(Dice dice, List<Played> melody) {
    double slurs = dice.chance(0.5) ? 0 : dice.between(0.1, 0.5);
    double overlaps = dice.chance(0.5) ? 0 : dice.between(0.2, 0.9);
    List<Played> notes = new ArrayList<>();
    for (int i = 0; i < melody.size(); i++) {
      Played note = melody.get(i);
      Played before = melody.get(Math.max(0, i - 1));
      int step = Math.abs(note.key() - before.key());
      boolean joined = step > 0 && note.onset() - before.offset() < 0.005 && !before.isBent();
      if (joined && step <= 3 && dice.chance(slurs)) {
        note = note.with(Touch.SLURRED);
      } else if (joined && step >= 2 && dice.chance(overlaps)) {
        notes.set(i - 1, notes.get(i - 1).until(before.offset() + dice.scale(0.03, 1.2)));
      }
      notes.add(note);
    }
    return KeyboardMusic.oneAtATime(notes);
  }

  private void pluck(int string, double onset, double end, int pitch, double force, Touch touch) {
    if (ringing[string] > 0) {
      Played before = notes.get(ringing[string] - 1);
      double stopped = Math.min(before.offset(), onset - resting * dice.between(0.3, 1));
      notes.set(ringing[string] - 1, before.until(Math.max(before.onset() + 0.05, stopped)));
    }
    notes.add(Played.of(onset, end, pitch, velocity + force).with(touch));
    ringing[string] = notes.size();
  }
}
