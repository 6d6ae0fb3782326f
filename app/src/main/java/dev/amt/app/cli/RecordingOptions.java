package dev.amt.app.cli;

import dev.amt.engine.Key;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileProblem;
import dev.amt.io.NoteFiles;
import dev.amt.synth.StoredSound;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One recording that is kept to be heard or drawn, and its notes, as a picocli mixin. */
public final class RecordingOptions {
  @Parameters(paramLabel = "INPUT", description = "The recording.")
  private Path input;

  @Option(
      names = "--notes",
      paramLabel = "FILE",
      description = "Take these notes (MIDI, a table, JSON or a project) instead of transcribing.")
  private @Nullable Path notesFile;

  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private ThreadOptions threadOptions;

  public Path input() {
    return input;
  }

  public @Nullable Path notesFile() {
    return notesFile;
  }

  public int threads() {
    return threadOptions.threads();
  }

  public Excerpt excerpt() {
    return excerptOptions.excerpt();
  }

  public StoredSound read(Consumer<FileProblem> warnings, DoubleConsumer progress) {
    try (AudioSource audio = excerptOptions.open(input, warnings, progress)) {
      return StoredSound.of(audio);
    }
  }

  /** The given notes that reach into the sound, or else those found in it; in the sound's time. */
  public Performance notes(StoredSound sound, Settings settings, DoubleConsumer progress) {
    if (notesFile == null) {
      return sound
          .samples(read -> {})
          .transcribe(settings, threads(), done -> progress.accept(done / sound.seconds()));
    }
    Excerpt excerpt = excerpt();
    Performance given = NoteFiles.readPerformance(notesFile).only(settings.parts());
    return given
        .withTimeline(harmony(given.timeline(), excerpt))
        .mapTracks(track -> reaching(track.retimed(excerpt::relative), sound.seconds()))
        .withRecording(
            sound.seconds(),
            settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ),
            Optional.empty());
  }

  /** The keys and the chords, in the excerpt's time. */
  private static Timeline harmony(Timeline whole, Excerpt excerpt) {
    Map<Double, Key> keys = new HashMap<>();
    whole.keys().forEach((seconds, key) -> keys.put(excerpt.relative(seconds), key));
    return whole
        .withoutTempoMap()
        .withSections(List.of())
        .within(excerpt.startSeconds(), excerpt.endSeconds())
        .delayedBy(-excerpt.startSeconds())
        .withKeys(keys);
  }

  private static Track reaching(Track track, double seconds) {
    return track.withNotes(
        track.notes().stream()
            .filter(note -> note.offsetSeconds() > 0 && note.onsetSeconds() < seconds)
            .toList());
  }
}
