package dev.amt.io.internal.notes;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Track;
import dev.amt.io.internal.json.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts notes by the part that a file names for each. Other names, such as those of a choir's
 * voices, are accompaniment in a band and otherwise one instrument.
 */
final class LabelledNotes {
  private final Map<Part, List<Note>> parts = new EnumMap<>(Part.class);

  void add(String label, Note note) {
    Part part = Json.constant(Part.values(), label).orElse(Part.INSTRUMENT);
    parts
        .computeIfAbsent(part, unused -> new ArrayList<>())
        .add(
            part == Part.DRUMS
                ? Note.hit(note.onsetSeconds(), note.pitch(), note.velocity())
                    .withConfidence(note.confidence())
                : note);
  }

  /** Returns the tracks that have notes; {@code program} is that of a lone instrument. */
  List<Track> tracks(int program) {
    boolean band =
        parts.containsKey(Part.MELODY)
            || parts.containsKey(Part.ACCOMPANIMENT)
            || !parts.containsKey(Part.INSTRUMENT);
    Map<Part, List<Note>> sorted = new EnumMap<>(Part.class);
    parts.forEach(
        (part, notes) -> {
          Part role =
              band && part == Part.INSTRUMENT
                  ? Part.ACCOMPANIMENT
                  : band || part == Part.DRUMS ? part : Part.INSTRUMENT;
          sorted.computeIfAbsent(role, unused -> new ArrayList<>()).addAll(notes);
        });
    return sorted.entrySet().stream()
        .map(
            own ->
                (own.getKey() == Part.INSTRUMENT
                        ? Track.instrument(program)
                        : Track.of(own.getKey()))
                    .withNotes(own.getValue()))
        .toList();
  }
}
