package dev.amt.io;

import dev.amt.engine.Note;

/**
 * A note whose pitch may lie between keys, as in references that were measured from a singer.
 *
 * @param pitch in semitones, with middle C at 60
 */
public record ReferenceNote(double onsetSeconds, double offsetSeconds, double pitch, int velocity) {
  /** Returns the same note, without its bends. */
  public static ReferenceNote of(Note note) {
    return new ReferenceNote(
        note.onsetSeconds(), note.offsetSeconds(), note.pitch(), note.velocity());
  }

  /** Returns the nearest MIDI key. */
  public int key() {
    return (int) Math.round(pitch);
  }

  /** Returns the same note so much later; earlier, if that is negative. */
  public ReferenceNote delayedBy(double seconds) {
    return new ReferenceNote(onsetSeconds + seconds, offsetSeconds + seconds, pitch, velocity);
  }

  /** Returns the note on that key. */
  public Note toNote() {
    return new Note(onsetSeconds, offsetSeconds, key(), velocity);
  }
}
