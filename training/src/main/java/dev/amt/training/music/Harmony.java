package dev.amt.training.music;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A key and a progression of chords, each a set of pitch classes in the bits of an int. */
public final class Harmony {
  private static final int[][] SCALES = {{0, 2, 4, 5, 7, 9, 11}, {0, 2, 3, 5, 7, 8, 11}};

  private final NavigableMap<Double, Integer> chords = new TreeMap<>();
  private final NavigableMap<Double, Integer> roots = new TreeMap<>();
  private final int scale;

  /** Makes up a progression that changes at even steps. */
  public Harmony(Dice dice) {
    this(dice, evenly(dice.scale(0.5, 2.5)));
  }

  /** Makes up a progression that changes at these times, the first of which is not after 0. */
  Harmony(Dice dice, List<Double> changes) {
    int tonic = dice.whole(0, 11);
    int[] steps = SCALES[dice.chance(0.65) ? 0 : 1];
    int all = 0;
    for (int step : steps) {
      all |= 1 << ((tonic + step) % 12);
    }
    scale = dice.chance(0.1) ? 0xfff : all;
    for (double time : changes) {
      int root = dice.whole(0, 6);
      roots.put(time, (tonic + steps[root]) % 12);
      int chord = 0;
      for (int third = dice.pick(2, 2, 2, 3, 3, 4); third >= 0; third--) {
        chord |= 1 << ((tonic + steps[(root + 2 * third) % 7]) % 12);
      }
      chords.put(time, dice.chance(0.15) ? chord | (1 << dice.whole(0, 11)) : chord);
    }
  }

  /** Returns the pitch that lies {@code steps} chord tones, or scale tones, from another. */
  int move(int pitch, int steps, boolean inChord, double seconds) {
    int set =
        inChord
            ? Objects.requireNonNull(chords.floorEntry(Math.max(0, seconds))).getValue()
            : scale;
    int result = pitch;
    for (int left = Math.abs(steps); left > 0 || !holds(set, result); ) {
      result += steps < 0 ? -1 : 1;
      left -= holds(set, result) ? 1 : 0;
    }
    return result;
  }

  /** Returns the lowest root of the chord from a key up. */
  int root(int lowest, double seconds) {
    int root = Objects.requireNonNull(roots.floorEntry(Math.max(0, seconds))).getValue();
    return lowest + Math.floorMod(root - lowest, 12);
  }

  /** Returns when the chord next changes. */
  double nextChange(double seconds) {
    return Objects.requireNonNullElse(chords.higherKey(seconds), seconds + 2);
  }

  private static List<Double> evenly(double step) {
    return Stream.iterate(0.0, t -> t < Played.PIECE_SECONDS + 3, t -> t + step).toList();
  }

  private static boolean holds(int set, int pitch) {
    return ((set >> Math.floorMod(pitch, 12)) & 1) != 0;
  }
}
