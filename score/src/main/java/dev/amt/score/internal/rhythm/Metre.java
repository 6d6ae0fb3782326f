package dev.amt.score.internal.rhythm;

import dev.amt.engine.TimeSignature;
import java.util.stream.IntStream;

/**
 * The nested pulses of a bar, whatever note value they are written in.
 *
 * @param beats beats in a bar; 1 stands for beats that are not yet grouped
 * @param compound whether the beat divides in three
 */
record Metre(int beats, boolean compound) {
  /** Ticks in a half of a simple beat or a third of a compound one. */
  static final int DIVISION = 12;

  /** Ticks in the shortest value that is tracked, a quarter of a division. */
  static final int FINEST = 3;

  /** Levels above the beat differ less in weight than those below it. */
  private static final double ABOVE_BEAT = 0.7;

  static Metre of(TimeSignature signature) {
    return new Metre(signature.beatsPerBar(), signature.isCompound());
  }

  int beatTicks() {
    return (compound ? 3 : 2) * DIVISION;
  }

  int barTicks() {
    return beats * beatTicks();
  }

  /** Returns the length of the slowest pulse that falls on a tick, or 0 if no note starts there. */
  int pulse(int tick) {
    if (tick % barTicks() == 0) {
      return barTicks();
    }
    if (beats % 2 == 0 && tick % (barTicks() / 2) == 0) {
      return barTicks() / 2;
    }
    for (int pulse : new int[] {beatTicks(), DIVISION, compound ? 6 : 8, 6, 4, FINEST}) {
      if (tick % pulse == 0) {
        return pulse;
      }
    }
    return 0;
  }

  /**
   * Returns 0 on the downbeat, 1 in the middle of four beats, 2 on another, 3 on a division, and
   * else 4.
   */
  int level(int tick) {
    if (tick % beatTicks() != 0) {
      return tick % DIVISION == 0 ? 3 : 4;
    }
    return tick == 0 ? 0 : beats == 4 && 2 * tick == barTicks() ? 1 : 2;
  }

  static boolean isTriplet(int tick) {
    return tick % 3 != 0;
  }

  /** Returns the metrical weight of each tick: 0 on a plain beat, 1 less at each finer level. */
  double[] weights() {
    return IntStream.range(0, barTicks()).mapToDouble(this::weight).toArray();
  }

  private double weight(int tick) {
    double levels = Math.log(Math.max(2.0, pulse(tick)) / beatTicks()) / Math.log(2);
    return levels > 0 ? ABOVE_BEAT * levels : levels;
  }
}
