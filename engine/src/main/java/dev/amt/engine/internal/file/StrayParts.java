package dev.amt.engine.internal.file;

import dev.amt.engine.DrumHit;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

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

  /** Returns a whole recording without them. A kit alone stays as it is. */
  static Performance removed(Performance played, Settings settings) {
    if (settings.preset() == Preset.DRUMS
        || played.transcription().durationSeconds() < PHRASE_SECONDS
        || (!played.hasParts() && !played.transcription().notes().isEmpty())) {
      return played;
    }
    Set<Part> kept = EnumSet.noneOf(Part.class);
    for (Part part : Part.PITCHED) {
      if (isHeld(played.notes(part)) || hasPhrase(played.notes(part), Note::onsetSeconds)) {
        kept.add(part);
      }
    }
    if (hasPhrase(played.drums(), DrumHit::onsetSeconds)) {
      kept.add(Part.DRUMS);
    }
    boolean allHeard = settings.parts().containsAll(EnumSet.allOf(Part.class));
    if (allHeard && kept.equals(Set.of(Part.MELODY)) && !isSung(played.notes(Part.MELODY))) {
      kept.clear();
    }
    return played.only(kept).withBeats(kept.isEmpty() ? List.of() : played.beats());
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

  private static <T> boolean hasPhrase(List<T> events, ToDoubleFunction<T> onset) {
    for (int last = PHRASE_NOTES - 1; last < events.size(); last++) {
      double first = onset.applyAsDouble(events.get(last - PHRASE_NOTES + 1));
      if (onset.applyAsDouble(events.get(last)) - first < PHRASE_SECONDS) {
        return true;
      }
    }
    return false;
  }
}
