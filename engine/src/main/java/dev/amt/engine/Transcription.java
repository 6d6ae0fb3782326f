package dev.amt.engine;

import java.util.List;
import java.util.Optional;

/**
 * The notes of a whole recording.
 *
 * @param notes ordered by {@link Note#BY_ONSET}
 * @param durationSeconds the length of the audio
 * @param tuningHz the frequency of A4, as found or as fixed by the settings
 * @param family the kind of instrument; empty if there are no notes or the method cannot tell
 */
public record Transcription(
    List<Note> notes, double durationSeconds, double tuningHz, Optional<InstrumentFamily> family) {
  /** Sorts a copy of the notes. */
  public Transcription {
    notes = notes.stream().sorted(Note.BY_ONSET).toList();
  }
}
