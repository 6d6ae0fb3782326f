package dev.amt.studio.internal.document;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import java.util.List;
import java.util.Optional;

/** Which notes stand for one stroke, and which cannot sound together. */
final class Strokes {
  /** Two onsets this close are one stroke. */
  static final double SAME_SECONDS = 0.05;

  private static final int ANY_PITCH = 127;

  /** What is heard as a voice may be a choir, whose notes seldom lie closer. */
  private static final int VOICE_SEMITONES = 2;

  private Strokes() {}

  static boolean startTogether(EditorNote one, EditorNote other) {
    return Math.abs(one.onset() - other.onset()) < SAME_SECONDS;
  }

  /** On any track. An open hi-hat and a closed one are one pitch, as they are one row. */
  static boolean samePitch(EditorNote one, EditorNote other) {
    return one.row() == other.row();
  }

  /** Whether a note starts with another, or while that one sounds. */
  static boolean covers(EditorNote one, EditorNote note) {
    return startTogether(one, note)
        || (note.onset() > one.onset() && note.onset() < one.offset() - SAME_SECONDS);
  }

  /**
   * Whether two notes of a track cannot sound at once: they have one pitch, or it is monophonic.
   */
  static boolean areRivals(Document document, EditorNote first, EditorNote second) {
    return first.isOn(second.track())
        && (samePitch(first, second)
            || Math.abs(first.pitch() - second.pitch())
                <= monophonicReach(document, first.track()));
  }

  /** Within how many semitones a track has one note at a time; 0 if it is polyphonic. */
  static int monophonicReach(Document document, TrackId track) {
    if (document.track(track).role() != Part.INSTRUMENT) {
      return track.part() == Part.MELODY || track.part() == Part.BASS ? ANY_PITCH : 0;
    }
    Preset preset = document.settings().preset();
    boolean sung =
        document.rest().performance().family().equals(Optional.of(InstrumentFamily.VOICE));
    return preset.isMonophonic() ? ANY_PITCH : preset == Preset.AUTO && sung ? VOICE_SEMITONES : 0;
  }

  /** The notes that sound with one, or all but touch it. */
  static List<EditorNote> near(NoteIndex notes, EditorNote note) {
    return notes.during(new TimeSpan(note.onset(), note.offset()).widened(SAME_SECONDS));
  }

  /** The note of the same track and pitch that starts with another. */
  static Optional<EditorNote> twin(NoteIndex notes, EditorNote like) {
    for (EditorNote note : notes.during(TimeSpan.around(like.onset(), SAME_SECONDS))) {
      if (note.isOn(like.track()) && samePitch(note, like) && startTogether(note, like)) {
        return Optional.of(note);
      }
    }
    return Optional.empty();
  }
}
