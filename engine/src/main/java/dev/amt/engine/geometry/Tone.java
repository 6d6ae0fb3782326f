package dev.amt.engine.geometry;

import java.util.List;

/**
 * A cell of Goodman's cylinder, whose columns run round the circle of fifths and whose rows are
 * octaves. The cylinder has no top or bottom; a {@link Grid} holds its audible part.
 *
 * @param pitch the MIDI pitch; 60 is C4
 */
public record Tone(int pitch) implements Comparable<Tone> {
  private static final List<String> NAMES =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");
  private static final int FIFTH = 7;

  /** The tone in a column (0 is C, 1 is G; it wraps round) and an octave (C4 is in octave 4). */
  public static Tone at(int column, int octave) {
    return new Tone(12 * (octave + 1) + Math.floorMod(column * FIFTH, 12));
  }

  /** The place on the circle of fifths: 0 for C, 1 for G, up to 11 for F. */
  public int column() {
    // Seven is its own inverse modulo twelve.
    return Math.floorMod(pitch * FIFTH, 12);
  }

  /** The row: 4 from C4 to B4. */
  public int octave() {
    return Math.floorDiv(pitch, 12) - 1;
  }

  /** The group action δ<sup>columns</sup>ω<sup>octaves</sup>: so many cells right and up. */
  public Tone move(int columns, int octaves) {
    return at(column() + columns, octave() + octaves);
  }

  /** The shape that this tone draws when it is played. */
  public Shape shape() {
    return Math.floorMod(pitch, 12) + FIFTH < 12 ? Shape.TURNSTILE : Shape.GAMMA;
  }

  /** The shapes of the column to the left and of this tone's own. */
  public Configuration configuration() {
    if (shape() == Shape.TURNSTILE) {
      return Configuration.GAMMA_TURNSTILE;
    }
    return move(-1, 0).shape() == Shape.TURNSTILE
        ? Configuration.TURNSTILE_GAMMA
        : Configuration.GAMMA_GAMMA;
  }

  /** The four cells of this tone's shape: itself, its octave, twelfth and double octave. */
  public List<Tone> partials() {
    return List.of(this, move(0, 1), move(1, shape() == Shape.TURNSTILE ? 1 : 2), move(0, 2));
  }

  /** The name of the column, such as "Eb". */
  public String chroma() {
    return NAMES.get(Math.floorMod(pitch, 12));
  }

  @Override
  public int compareTo(Tone other) {
    return Integer.compare(pitch, other.pitch);
  }

  /** The name with the octave, such as "Eb4". */
  @Override
  public String toString() {
    return chroma() + octave();
  }
}
