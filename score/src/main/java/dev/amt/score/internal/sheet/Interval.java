package dev.amt.score.internal.sheet;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.score.Transposition;

/** A spelled interval: so many semitones up, and so far along the line of fifths. */
public record Interval(int semitones, int fifths) {
  /** Spells a transposition so that the written key has at most six sharps or flats. */
  public static Interval of(Transposition transposition, Key concert) {
    int fifths = Math.floorMod(7 * transposition.semitones() + 5, 12) - 5;
    int written = concert.fifths() + fifths;
    boolean respell = fifths != 0 && Math.abs(written) > 6;
    return new Interval(
        transposition.semitones(), respell ? fifths - 12 * Integer.signum(written) : fifths);
  }

  /** Returns a key as it is written. */
  public Key move(Key key) {
    int moved = key.fifths() + fifths;
    return new Key(Math.abs(moved) > 7 ? moved - 12 * Integer.signum(moved) : moved, key.mode());
  }

  /** Returns a chord as it is written. */
  public ChordSymbol move(ChordSymbol chord) {
    return chord.movedBy(fifths);
  }

  /** Returns how many lines and spaces it spans. */
  public int steps() {
    return 4 * fifths + 7 * ((semitones - 7 * fifths) / 12);
  }
}
