package dev.amt.engine.profile;

import dev.amt.engine.Note;
import java.util.List;

/**
 * What a {@link ProfileLearner} made of a recording.
 *
 * @param profile the instrument's profile
 * @param notes the notes that it was learned from, at their times in the recording
 * @param warnings reasons to doubt that the given notes are those of the recording
 */
public record Lesson(InstrumentProfile profile, List<Note> notes, List<String> warnings) {
  /** Copies the lists. */
  public Lesson {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
