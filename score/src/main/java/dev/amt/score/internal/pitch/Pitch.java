package dev.amt.score.internal.pitch;

/**
 * A spelled pitch.
 *
 * @param midi its key
 * @param fifths its place on the line of fifths: F is -1, C is 0, F sharp is 6
 */
public record Pitch(int midi, int fifths) {
  public char letter() {
    return "FCGDAEB".charAt(Math.floorMod(fifths + 1, 7));
  }

  /** Sharps, or minus flats. */
  public int alter() {
    return Math.floorDiv(fifths + 1, 7);
  }

  /** The octave of the letter: middle C and the C flat below it are both in 4. */
  public int octave() {
    return Math.floorDiv(midi - alter(), 12) - 1;
  }

  /** Its line or space, counted from C0. */
  public int staffStep() {
    return 7 * octave() + "CDEFGAB".indexOf(letter());
  }

  /** The alteration that a key signature gives to this letter. */
  public int alterIn(int keyFifths) {
    return Math.floorDiv(keyFifths + 6 - Math.floorMod(fifths + 1, 7), 7);
  }

  /** Returns a name such as "F#4". */
  public String name() {
    return letter() + (alter() < 0 ? "b" : "#").repeat(Math.abs(alter())) + octave();
  }
}
