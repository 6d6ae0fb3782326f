package dev.amt.score;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.List;

/** Performances for the tests. */
final class Songs {
  private Songs() {}

  static Performance of(List<Note> melody, List<Note> bass, List<Note> chords, List<Note> drums) {
    return Performance.of(
        Track.of(Part.MELODY).withNotes(melody),
        Track.of(Part.BASS).withNotes(bass),
        Track.of(Part.ACCOMPANIMENT).withNotes(chords),
        Track.of(Part.DRUMS).withNotes(drums));
  }

  static Performance on(int program, List<Note> notes) {
    return Performance.of(Track.instrument(program).withNotes(notes));
  }

  static Performance in(String key, Performance music) {
    return music.withTimeline(music.timeline().withKey(Key.parse(key)));
  }
}
