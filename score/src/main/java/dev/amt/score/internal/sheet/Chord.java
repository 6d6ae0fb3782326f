package dev.amt.score.internal.sheet;

import java.util.List;

/**
 * Notes on one stem, from one tick to another.
 *
 * @param heads from low to high
 * @param graces the grace notes before it, in order
 */
public record Chord(int start, int end, List<Head> heads, List<Head> graces, boolean staccato) {
  public int lowest() {
    return heads.get(0).pitch().midi();
  }

  public int highest() {
    return heads.get(heads.size() - 1).pitch().midi();
  }

  /** Returns what is left of it from a tick on. */
  public Chord from(int tick) {
    return tick <= start ? this : new Chord(tick, end, heads, List.of(), false);
  }

  public Chord endingBy(int tick) {
    return new Chord(start, Math.min(end, tick), heads, graces, staccato);
  }
}
