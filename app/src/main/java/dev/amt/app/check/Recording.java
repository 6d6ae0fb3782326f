package dev.amt.app.check;

import dev.amt.app.audio.AudioSource;
import dev.amt.app.audio.Excerpt;
import dev.amt.engine.Analysis;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.Transcription;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * A decoded recording. All its times count from the start of the tape. Each progress runs from 0 to
 * 1, and may throw to stop the work.
 *
 * @param startSeconds where in the file the tape starts
 * @param warnings what was wrong with the file
 */
public record Recording(Path file, Tape tape, double startSeconds, List<String> warnings)
    implements AutoCloseable {

  /** Decodes a part of a file, and mixes it to mono. */
  public static Recording read(Path file, Excerpt excerpt, DoubleConsumer progress) {
    try (AudioSource audio = AudioSource.open(file, excerpt)) {
      double expected = audio.expectedSeconds().orElse(0);
      float[] frames = new float[Tape.BLOCK_FRAMES * audio.channels()];
      Tape tape =
          Tape.record(
              (int) Math.round(audio.sampleRate()),
              mono -> {
                progress.accept(expected > 0 ? Math.min(1, audio.secondsRead() / expected) : 0);
                int count = audio.read(frames);
                mix(frames, audio.channels(), mono, count);
                return count;
              });
      return new Recording(file, tape, excerpt.startSeconds(), audio.warnings());
    }
  }

  private static void mix(float[] frames, int channels, float[] mono, int count) {
    for (int i = 0; i < count; i++) {
      float sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += frames[i * channels + channel];
      }
      mono[i] = sum / channels;
    }
  }

  public Transcription transcribe(Settings settings, DoubleConsumer progress) {
    NoteCollector notes = new NoteCollector();
    Transcriber transcriber = Transcriber.create(settings, tape.sampleRate(), 1, notes);
    try (transcriber) {
      tape.play((samples, count) -> transcriber.push(samples, 0, count), progress);
    }
    return notes.transcription(transcriber);
  }

  /** Like {@link #transcribe}, but keeps the evidence, to draw it or to decode it again. */
  public Analysis analyse(Settings settings, DoubleConsumer progress) {
    Analysis analysis = Analysis.create(settings, tape.sampleRate(), 1);
    tape.play((samples, count) -> analysis.push(samples, 0, count), progress);
    analysis.finish();
    return analysis;
  }

  /** The notes of a MIDI file or table of the whole recording that sound on the tape. */
  public Transcription notesIn(Path notes, Settings settings) {
    List<Note> sounding =
        Wheels.notesOf(notes).stream()
            .filter(note -> note.offsetSeconds() > startSeconds)
            .filter(note -> note.onsetSeconds() < startSeconds + tape.seconds())
            .map(this::onTape)
            .toList();
    double tuningHz = settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ);
    return new Transcription(sounding, tape.seconds(), tuningHz, Optional.empty());
  }

  private Note onTape(Note note) {
    return new Note(
        Math.max(0, note.onsetSeconds() - startSeconds),
        note.offsetSeconds() - startSeconds,
        note.pitch(),
        note.velocity(),
        note.bends().stream()
            .map(bend -> new Bend(Math.max(0, bend.seconds() - startSeconds), bend.cents()))
            .toList());
  }

  @Override
  public void close() {
    tape.close();
  }
}
