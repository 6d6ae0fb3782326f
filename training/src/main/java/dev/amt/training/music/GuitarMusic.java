package dev.amt.training.music;

import java.util.ArrayList;
import java.util.List;

/** Strummed and picked chords on six strings; a string rings until it is played again or damped. */
public final class GuitarMusic {
  private static final int[] STRINGS = {40, 45, 50, 55, 59, 64};

  private GuitarMusic() {}

  /** Makes up an accompaniment. */
  public static List<Played> compose(Dice dice, Harmony harmony) {
    List<Played> notes = new ArrayList<>();
    double strumming = dice.pick(List.of(0.0, 0.3, 0.9, 1.0));
    double step = dice.scale(0.14 + 0.06 * strumming, 0.5);
    double velocity = dice.between(55, 100);
    double damped = dice.chance(0.5) ? 0 : dice.between(0.2, 0.9);
    int fret = dice.pick(0, 0, 0, 1, 2, 3, 5, 7, 9);
    int[] ringing = new int[STRINGS.length];
    for (double time = dice.scale(0.03, 0.6); time < Played.PIECE_SECONDS; ) {
      double length = step * dice.pick(1, 1, 1, 2, 2, 3);
      int count = dice.chance(strumming) ? dice.whole(3, 6) : dice.pick(1, 1, 1, 2);
      int first = dice.whole(0, STRINGS.length - count);
      boolean down = dice.chance(0.65);
      double sweep = dice.scale(0.002, 0.022);
      double end =
          dice.chance(damped)
              ? time + length * dice.between(0.5, 1)
              : harmony.nextChange(time + 0.12);
      double loudness = velocity + dice.normal(9);
      for (int i = 0; i < count; i++) {
        int string = first + (down ? i : count - 1 - i);
        double onset = time + i * sweep;
        if (ringing[string] > 0) {
          Played before = notes.get(ringing[string] - 1);
          notes.set(
              ringing[string] - 1,
              before.until(Math.max(before.onset() + 0.03, Math.min(before.offset(), onset))));
        }
        int pitch = harmony.move(STRINGS[string] + fret, 0, dice.chance(0.92), time);
        notes.add(Played.of(onset, end, pitch, loudness + dice.normal(7)));
        ringing[string] = notes.size();
      }
      time += length + dice.normal(0.008);
    }
    return KeyboardMusic.oneAtATime(notes);
  }
}
