package dev.amt.engine.internal.harmony;

import dev.amt.engine.ChordSymbol;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The notes that a chord symbol stands for. */
public final class ChordTones {
  /** Among the {@link #classes}: the minor and the major third. */
  public static final int THIRDS = 0b11 << 3;

  public static final int FIFTH = 1 << 7;
  static final int SEVENTHS = 0b11 << 10;

  private ChordTones() {}

  /** Returns the place on the line of fifths that a chord gives to a MIDI note, if it holds it. */
  public static OptionalInt spelling(ChordSymbol chord, int pitch) {
    if (chord.quality() == ChordSymbol.Quality.NONE) {
      return OptionalInt.empty();
    }
    return IntStream.concat(
            IntStream.of(chord.bass(), chord.root()),
            aboveRoot(chord.quality()).map(fifths -> chord.root() + fifths))
        .filter(place -> Math.floorMod(7 * place - pitch, 12) == 0)
        .findFirst();
  }

  /** Returns a bit for each pitch class of a chord on C. */
  public static int classes(ChordSymbol.Quality quality) {
    return aboveRoot(quality).map(fifths -> 1 << Math.floorMod(7 * fifths, 12)).sum() | 1;
  }

  /** In fifths: 4 is a major third, -3 a minor one, -2 a minor seventh. */
  private static IntStream aboveRoot(ChordSymbol.Quality quality) {
    return switch (quality) {
      case NONE, POWER -> IntStream.of(1);
      case MAJOR -> IntStream.of(4, 1);
      case MINOR -> IntStream.of(-3, 1);
      case DIMINISHED -> IntStream.of(-3, -6);
      case AUGMENTED -> IntStream.of(4, 8);
      case SUSPENDED_SECOND -> IntStream.of(2, 1);
      case SUSPENDED_FOURTH -> IntStream.of(-1, 1);
      case MAJOR_SIXTH -> IntStream.of(4, 1, 3);
      case MINOR_SIXTH -> IntStream.of(-3, 1, 3);
      case DOMINANT -> IntStream.of(4, 1, -2);
      case MAJOR_SEVENTH -> IntStream.of(4, 1, 5);
      case MINOR_SEVENTH -> IntStream.of(-3, 1, -2);
      case HALF_DIMINISHED -> IntStream.of(-3, -6, -2);
      case DIMINISHED_SEVENTH -> IntStream.of(-3, -6, -9);
      case MAJOR_MINOR -> IntStream.of(-3, 1, 5);
      case DOMINANT_NINTH -> IntStream.of(4, 1, -2, 2);
      case MAJOR_NINTH -> IntStream.of(4, 1, 5, 2);
      case MINOR_NINTH -> IntStream.of(-3, 1, -2, 2);
      case DOMINANT_ELEVENTH -> IntStream.of(4, 1, -2, 2, -1);
      case DOMINANT_THIRTEENTH -> IntStream.of(4, 1, -2, 2, 3);
      case ADDED_NINTH -> IntStream.of(4, 1, 2);
      case FLAT_NINTH -> IntStream.of(4, 1, -2, -5);
      case SHARP_NINTH -> IntStream.of(4, 1, -2, 9);
      case SUSPENDED_SEVENTH -> IntStream.of(-1, 1, -2);
    };
  }
}
