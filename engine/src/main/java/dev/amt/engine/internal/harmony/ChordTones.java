package dev.amt.engine.internal.harmony;

import dev.amt.engine.ChordSymbol;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The notes that a chord symbol stands for. */
public final class ChordTones {
  /** Among the {@link ChordSymbol.Quality#classes()}: the minor and the major third. */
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
            chord.quality().fifths().map(fifths -> chord.root() + fifths))
        .filter(place -> Math.floorMod(7 * place - pitch, 12) == 0)
        .findFirst();
  }
}
