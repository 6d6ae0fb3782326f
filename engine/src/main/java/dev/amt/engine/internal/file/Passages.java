package dev.amt.engine.internal.file;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Track;
import dev.amt.engine.internal.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What is played when in a recording: its scenes, by the second at which each starts. */
record Passages(NavigableMap<Double, Scene> scenes) {
  /** Returns one passage, of what a preset says. */
  static Passages of(Preset preset) {
    Scene scene =
        Arrays.stream(Scene.values())
            .filter(one -> one.preset == preset)
            .findFirst()
            .orElse(Scene.POLYPHONIC);
    return new Passages(new TreeMap<>(Map.of(0.0, scene)));
  }

  /** Returns the scene in which a note starts. */
  Scene of(Note note) {
    return scenes.floorEntry(note.onsetSeconds()).getValue();
  }

  boolean has(Scene scene) {
    return scenes.containsValue(scene);
  }

  /** In a song, whoever sings or plays a tune alone has the melody, and a pianist accompanies. */
  Performance asSong(Performance played) {
    List<Track> tracks = new ArrayList<>();
    for (Part role : Part.BAND) {
      List<Note> notes = new ArrayList<>(played.notes(role));
      for (Note note : played.notes(Part.INSTRUMENT)) {
        if (role == (of(note).preset.isMonophonic() ? Part.MELODY : Part.ACCOMPANIMENT)) {
          notes.add(note);
        }
      }
      tracks.add(Track.of(role).withNotes(notes));
    }
    return played.withTracks(tracks).withPedal(played.pedal());
  }
}
