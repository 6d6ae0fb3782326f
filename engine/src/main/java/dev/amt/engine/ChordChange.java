package dev.amt.engine;

import java.util.Objects;

/**
 * A chord, which holds until the next.
 *
 * @param seconds when it starts
 */
public record ChordChange(double seconds, ChordSymbol chord) {
  /** Checks the time. */
  public ChordChange {
    Objects.requireNonNull(chord);
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("a chord cannot start at " + seconds + " s");
    }
  }
}
