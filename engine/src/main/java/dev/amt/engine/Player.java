package dev.amt.engine;

/**
 * One player of an {@link Ensemble}, or one voice of a choir. Pitches are MIDI notes as they sound.
 *
 * @param name that of its track, such as "Violin 2" or "Clarinet in A"
 * @param program its General MIDI sound, from 0
 * @param usualPitch the middle of what it plays in an ensemble
 * @param transposition how many semitones above its sound a note is written: 2 for a clarinet
 * @param monophonic false for an instrument that plays chords
 */
public record Player(
    String name,
    int program,
    int lowestPitch,
    int usualPitch,
    int highestPitch,
    int transposition,
    Staff staff,
    boolean monophonic) {
  /** What a player reads. */
  public enum Staff {
    /** The treble clef. */
    TREBLE,
    /** The treble clef with an 8 below it, as for a tenor or a guitar. */
    LOW_TREBLE,
    /** The alto clef. */
    ALTO,
    /** The bass clef. */
    BASS,
    /** Whatever suits the notes: a keyboard's two staves, or one for a player with no name. */
    ANY
  }

  /** Returns whether it is one of a number of players, of whose instrument nothing is known. */
  public boolean isUnnamed() {
    return monophonic && staff == Staff.ANY;
  }
}
