package dev.amt.app.score;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.NoteFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What was played in a recording, a MIDI file or a table of notes.
 *
 * @param notes to write down
 * @param messages sends all of it as MIDI, with pedal, programs and bends
 */
record ScoreInput(List<Note> notes, Consumer<MidiSink> messages) {
  private static final Set<String> TABLES = Set.of("csv", "tsv");

  /** A recording is handed to {@code transcriber}. */
  static ScoreInput read(
      Path file, Excerpt excerpt, Settings settings, Supplier<Performance> transcriber) {
    boolean midi = NoteFiles.isMidi(file);
    if (!midi && !TABLES.contains(FileNames.extension(file))) {
      Performance played = transcriber.get();
      return new ScoreInput(
          played.transcription().notes(), sink -> MidiEncoder.replay(played, settings, sink));
    }
    if (excerpt.channel().isPresent()) {
      throw new FileException(
          file, "--channel picks a channel of audio, and this file holds notes");
    }
    // Fingers show note values better than the pedal does.
    List<Note> notes = within(excerpt, NoteFiles.readWithoutPedal(file));
    if (midi && excerpt.equals(Excerpt.WHOLE)) {
      return new ScoreInput(notes, sink -> NoteFiles.replay(file, sink));
    }
    Transcription sounding =
        new Transcription(
            within(excerpt, NoteFiles.read(file)), 0, Pitches.STANDARD_TUNING_HZ, Optional.empty());
    return new ScoreInput(notes, sink -> MidiEncoder.replay(sounding, settings, sink));
  }

  private static List<Note> within(Excerpt excerpt, List<Note> notes) {
    return notes.stream().filter(note -> excerpt.contains(note.onsetSeconds())).toList();
  }
}
