package dev.amt.studio.internal.document;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.Optional;

/** Which notes stand for one stroke, and which cannot sound together. */
final class Strokes {
  /** Two onsets this close are one stroke. */
  static final double SAME_SECONDS = 0.05;

  private static final int ANY_KEY = 127;

  /** What is heard as a voice may be a choir, whose notes seldom lie closer. */
  private static final int VOICE_SEMITONES = 2;

  private Strokes() {}

  static boolean startTogether(ProjectNote one, ProjectNote other) {
    return Math.abs(one.onset() - other.onset()) < SAME_SECONDS;
  }

  /** In any part. An open hi-hat and a closed one are one key, as they are one row. */
  static boolean sameKey(ProjectNote one, ProjectNote other) {
    return DrumRows.slot(one) == DrumRows.slot(other);
  }

  /** Whether a note starts with another, or while that one sounds. */
  static boolean covers(ProjectNote one, ProjectNote note) {
    return startTogether(one, note)
        || (note.onset() > one.onset() && note.onset() < one.offset() - SAME_SECONDS);
  }

  /** Whether two notes cannot sound at once: they are on one key of a part, or in one line. */
  static boolean areRivals(Project project, ProjectNote first, ProjectNote second) {
    return first.part() == second.part()
        && (sameKey(first, second)
            || Math.abs(first.pitch() - second.pitch()) <= lineReach(project, first.part()));
  }

  /** Within how many semitones a part has one note at a time; 0 if it has chords. */
  static int lineReach(Project project, Part part) {
    if (part != Part.ACCOMPANIMENT || project.hasParts()) {
      return part == Part.MELODY || part == Part.BASS ? ANY_KEY : 0;
    }
    Preset preset = project.settings().preset();
    boolean sung = project.backing().family().equals(Optional.of(InstrumentFamily.VOICE));
    return preset.isMonophonic() ? ANY_KEY : preset == Preset.AUTO && sung ? VOICE_SEMITONES : 0;
  }

  /** The note of the same part and key that starts with another. */
  static Optional<ProjectNote> twin(NoteIndex notes, ProjectNote like) {
    for (ProjectNote note :
        notes.during(new TimeSpan(like.onset(), like.onset()).widened(SAME_SECONDS))) {
      if (note.part() == like.part() && sameKey(note, like) && startTogether(note, like)) {
        return Optional.of(note);
      }
    }
    return Optional.empty();
  }
}
