package dev.amt.app.evaluate;

import dev.amt.app.files.NoteFiles.Row;
import dev.amt.app.transcribe.MidiFile;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Transcription;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a method made of a recording. */
record Heard(List<Row> notes, Optional<InstrumentFamily> family) {
  static final Heard NOTHING = new Heard(List.of(), Optional.empty());

  /** Takes the times that a MIDI file would hold, so that scoring that file gives equal figures. */
  static Heard of(Transcription transcription) {
    List<Row> notes =
        transcription.notes().stream()
            .map(
                note ->
                    new Row(
                        MidiFile.onTick(note.onsetSeconds()),
                        MidiFile.onTick(note.offsetSeconds()),
                        note.pitch(),
                        note.velocity()))
            .filter(note -> note.offsetSeconds() > note.onsetSeconds())
            .toList();
    return new Heard(notes, transcription.family());
  }

  /** The key that sounds longest in all; of equals, the first. */
  Optional<Integer> longestKey() {
    Map<Integer, Double> seconds = new LinkedHashMap<>();
    for (Row note : notes) {
      seconds.merge(note.key(), note.offsetSeconds() - note.onsetSeconds(), Double::sum);
    }
    return seconds.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
