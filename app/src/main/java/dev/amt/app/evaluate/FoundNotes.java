package dev.amt.app.evaluate;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Performance;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.io.ReferenceNote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a method made of a recording.
 *
 * @param notes those of all parts together
 * @param live whether the times are those of {@link LiveArrivals}
 */
record FoundNotes(List<ReferenceNote> notes, Performance played, boolean live) {
  static FoundNotes nothing(boolean live) {
    return new FoundNotes(List.of(), Performance.of(), live);
  }

  static FoundNotes arrived(Performance arrivals) {
    return new FoundNotes(
        arrivals.notes().stream().map(ReferenceNote::of).toList(), arrivals, true);
  }

  /** Takes the times that a MIDI file would hold, so that scoring that file gives equal figures. */
  static FoundNotes of(Performance played) {
    List<ReferenceNote> notes =
        played.notes().stream()
            .map(
                note ->
                    new ReferenceNote(
                        MidiFileWriter.onTick(note.onsetSeconds()),
                        MidiFileWriter.onTick(note.offsetSeconds()),
                        note.pitch(),
                        note.velocity()))
            .filter(note -> note.offsetSeconds() > note.onsetSeconds())
            .toList();
    return new FoundNotes(notes, played, false);
  }

  Optional<InstrumentFamily> family() {
    return played.family();
  }

  /** The key that sounds longest in all; of equals, the first. */
  Optional<Integer> longestKey() {
    Map<Integer, Double> seconds = new LinkedHashMap<>();
    for (ReferenceNote note : notes) {
      seconds.merge(note.key(), note.offsetSeconds() - note.onsetSeconds(), Double::sum);
    }
    return seconds.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
