package dev.amt.engine.internal.file;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** What is played when in a recording: the preset of each passage, by its first second. */
record Passages(NavigableMap<Double, Preset> presets) {
  /** Returns the preset of the passage in which a note starts. */
  Preset of(Note note) {
    return presets.floorEntry(note.onsetSeconds()).getValue();
  }

  boolean has(Preset preset) {
    return presets.containsValue(preset);
  }

  /** In a song, whoever sings or plays a tune alone has the melody, and a pianist accompanies. */
  Performance asSong(Performance played) {
    List<Track> tracks = new ArrayList<>();
    for (Part role : Part.BAND) {
      List<Note> notes = new ArrayList<>(played.notes(role));
      for (Note note : played.notes(Part.INSTRUMENT)) {
        if (role == (of(note).isMonophonic() ? Part.MELODY : Part.ACCOMPANIMENT)) {
          notes.add(note);
        }
      }
      tracks.add(Track.of(role).withNotes(notes));
    }
    return played.withTracks(tracks).withPedal(played.pedal());
  }
}
