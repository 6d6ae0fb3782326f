package dev.amt.engine.internal.file;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.List;

/**
 * Empties the parts of a band that nobody plays. A syllable or a knock passes for a note now and
 * then, but a player gives several in a row, or holds one.
 */
final class StrayParts {
  // Somewhere, a part has so many notes or hits within so long.
  private static final int PHRASE_NOTES = 4;
  private static final double PHRASE_SECONDS = 5;
  private static final double HELD_SECONDS = 0.6;
  // A melody with no band may be talk. A singer fills so much of a phrase.
  private static final double SUNG_SECONDS = 2.2;

  private StrayParts() {}

  /** Returns a song without them. */
  static Performance removed(Performance played) {
    if (played.durationSeconds() < PHRASE_SECONDS) {
      return played.withTracks(
          played.tracks().stream().filter(track -> !track.notes().isEmpty()).toList());
    }
    List<Track> kept =
        played.tracks().stream()
            .filter(track -> isHeld(track.notes()) || hasPhrase(track.notes()))
            .toList();
    boolean talk =
        kept.size() == 1 && kept.get(0).role() == Part.MELODY && !isSung(kept.get(0).notes());
    return played.withTracks(talk ? List.of() : kept);
  }

  private static boolean isHeld(List<Note> notes) {
    return notes.stream().anyMatch(note -> note.durationSeconds() > HELD_SECONDS);
  }

  private static boolean isSung(List<Note> line) {
    double filled = 0;
    int first = 0;
    for (Note note : line) {
      filled += note.durationSeconds();
      while (note.onsetSeconds() - line.get(first).onsetSeconds() > PHRASE_SECONDS) {
        filled -= line.get(first++).durationSeconds();
      }
      if (filled > SUNG_SECONDS) {
        return true;
      }
    }
    return isHeld(line);
  }

  private static boolean hasPhrase(List<Note> notes) {
    for (int last = PHRASE_NOTES - 1; last < notes.size(); last++) {
      double first = notes.get(last - PHRASE_NOTES + 1).onsetSeconds();
      if (notes.get(last).onsetSeconds() - first < PHRASE_SECONDS) {
        return true;
      }
    }
    return false;
  }
}
