package dev.amt.app.transcribe;

import dev.amt.app.audio.AudioSource;
import dev.amt.app.audio.Excerpt;
import dev.amt.app.files.Batch;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.Transcription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Transcribes recordings as it decodes them, so that their length does not matter.
 *
 * @param threads how many the engine may use for one recording
 */
public record FileTranscriber(Settings settings, Excerpt excerpt, int threads) {
  private static final int BLOCK_FRAMES = 4096;

  /** For whole files, on the calling thread. */
  public FileTranscriber(Settings settings) {
    this(settings, Excerpt.WHOLE, 1);
  }

  /** Times count from the start of the recording, not of the excerpt, and so does the duration. */
  public Transcription transcribe(Path file, Batch.Report report) {
    try (AudioSource audio = AudioSource.open(file, excerpt)) {
      NoteCollector notes = new NoteCollector();
      double expectedSeconds = audio.expectedSeconds().orElse(0);
      float[] block = new float[BLOCK_FRAMES * audio.channels()];
      Transcriber transcriber =
          Transcriber.create(settings, audio.sampleRate(), audio.channels(), notes, threads);
      try (transcriber) {
        for (int frames = audio.read(block); frames > 0; frames = audio.read(block)) {
          transcriber.push(block, 0, frames * audio.channels());
          if (expectedSeconds > 0) {
            report.progress(Math.min(1, audio.secondsRead() / expectedSeconds));
          }
        }
      }
      audio.warnings().forEach(report::warning);
      Transcription result = notes.transcription(transcriber);
      return excerpt.startSeconds() == 0 ? result : delayed(result, excerpt.startSeconds());
    }
  }

  private static Transcription delayed(Transcription part, double seconds) {
    List<Note> notes = new ArrayList<>();
    for (Note note : part.notes()) {
      notes.add(
          new Note(
              note.onsetSeconds() + seconds,
              note.offsetSeconds() + seconds,
              note.pitch(),
              note.velocity(),
              note.bends().stream().map(b -> new Bend(b.seconds() + seconds, b.cents())).toList()));
    }
    return new Transcription(
        notes, part.durationSeconds() + seconds, part.tuningHz(), part.family());
  }
}
