package dev.amt.app.score;

import dev.amt.app.audio.Excerpt;
import dev.amt.app.cli.UserError;
import dev.amt.app.files.Batch;
import dev.amt.app.files.FileNames;
import dev.amt.app.files.NoteFiles;
import dev.amt.app.transcribe.FileTranscriber;
import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import dev.amt.engine.Transcription;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What was played in a recording, a MIDI file or a table of notes.
 *
 * @param notes to write down
 * @param messages sends all of it as MIDI, with pedal, programs and bends
 */
record Performance(List<Note> notes, Consumer<MidiSink> messages) {
  private static final Set<String> TABLES = Set.of("csv", "tsv");

  static Performance read(Path file, FileTranscriber transcriber, Batch.Report report) {
    String extension = FileNames.extension(file);
    boolean midi = NoteFiles.isMidi(file) || FileNames.MIDI.contains(extension);
    if (!midi && !TABLES.contains(extension)) {
      return of(transcriber.transcribe(file, report), transcriber);
    }
    Excerpt excerpt = transcriber.excerpt();
    if (excerpt.channel().isPresent()) {
      throw new UserError(file, "--channel picks a channel of audio, and this file holds notes");
    }
    // Fingers show note values better than the pedal does.
    List<Note> notes = within(excerpt, NoteFiles.readWithoutPedal(file));
    if (midi && excerpt.equals(Excerpt.WHOLE)) {
      return new Performance(notes, sink -> NoteFiles.replay(file, sink));
    }
    List<Note> sounding = within(excerpt, NoteFiles.read(file));
    Transcription played =
        new Transcription(sounding, 0, Pitches.STANDARD_TUNING_HZ, Optional.empty());
    return new Performance(notes, of(played, transcriber).messages());
  }

  private static Performance of(Transcription played, FileTranscriber transcriber) {
    return new Performance(
        played.notes(), sink -> MidiEncoder.replay(played, transcriber.settings(), sink));
  }

  private static List<Note> within(Excerpt excerpt, List<Note> notes) {
    return notes.stream()
        .filter(
            note ->
                note.onsetSeconds() >= excerpt.startSeconds()
                    && note.onsetSeconds() < excerpt.endSeconds())
        .toList();
  }
}
