package dev.amt.io.internal.notes;

import dev.amt.engine.DrumHit;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Transcription;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sorts notes by the part that a file names for each. Other names, such as those of a choir's
 * voices, are accompaniment in a band and otherwise one instrument.
 */
final class LabelledNotes {
  private final Map<Part, List<Note>> parts = new EnumMap<>(Part.class);
  private final List<Note> others = new ArrayList<>();
  private final List<DrumHit> drums = new ArrayList<>();

  private static Optional<Part> part(String label) {
    return Arrays.stream(Part.values())
        .filter(part -> part.name().equalsIgnoreCase(label))
        .findFirst();
  }

  void add(String label, Note note) {
    Part part = part(label).orElse(null);
    if (part == Part.DRUMS) {
      drums.add(new DrumHit(note.onsetSeconds(), note.pitch(), note.velocity()));
    } else {
      (part == null ? others : parts.computeIfAbsent(part, unused -> new ArrayList<>())).add(note);
    }
  }

  Performance performance(Optional<InstrumentFamily> family) {
    List<Note> all = new ArrayList<>(others);
    parts.values().forEach(all::addAll);
    double end = all.stream().mapToDouble(Note::offsetSeconds).max().orElse(0);
    Performance played =
        Performance.of(new Transcription(all, end, Pitches.STANDARD_TUNING_HZ, family))
            .withDrums(drums);
    if (parts.isEmpty()
        || (!others.isEmpty() && parts.size() == 1 && parts.containsKey(Part.BASS))) {
      return played;
    }
    Map<Part, List<Note>> band = new EnumMap<>(parts);
    List<Note> rest = new ArrayList<>(others);
    rest.addAll(parts.getOrDefault(Part.ACCOMPANIMENT, List.of()));
    band.put(Part.ACCOMPANIMENT, rest);
    return played.withParts(band);
  }
}
