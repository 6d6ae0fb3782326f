package dev.amt.studio.internal.files;

import dev.amt.engine.Analysis;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.ProgressStages;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.TimelineGuesses;
import dev.amt.studio.internal.plot.SoundFeatures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;

/**
 * A file that has been read and is ready to edit. A project comes without its recording, so that it
 * can be edited while that is read.
 *
 * @param projectFile where it is saved, if it has been
 * @param unsaved the folder that it was recovered from, or recorded into
 */
public record OpenedFile(
    Document document,
    Optional<SavedFile> projectFile,
    Optional<OpenRecording> recording,
    Optional<Analysis> analysis,
    Optional<UnsavedWork> unsaved)
    implements AutoCloseable {

  /** Reads a project, or transcribes a recording with the settings. */
  public static OpenedFile of(Path file, Settings settings, DoubleConsumer progress) {
    if (ProjectFile.isProject(file)) {
      // Before it is read, so that a change in between counts as one.
      SavedFile saved = SavedFile.asItIs(file);
      Document read = Document.of(TimelineGuesses.complete(ProjectFile.read(file)));
      return new OpenedFile(
          read, Optional.of(saved), Optional.empty(), Optional.empty(), Optional.empty());
    }
    ProgressStages stages = new ProgressStages(progress);
    OpenRecording recording = OpenRecording.open(file, OptionalInt.empty(), stages.next(0.3));
    Analysis analysis = null;
    try {
      analysis = SoundFeatures.analyse(recording.sound(), settings, stages.next(0.6));
      Performance heard =
          analysis.performance(settings, 0, analysis.durationSeconds(), stages.next(0.05));
      Project project = Project.of(heard, settings).withRecording(Optional.of(recording.link()));
      Document found = Document.of(TimelineGuesses.complete(project));
      return new OpenedFile(
          found, Optional.empty(), Optional.of(recording), Optional.of(analysis), Optional.empty());
    } catch (RuntimeException | OutOfMemoryError e) {
      recording.close();
      Optional.ofNullable(analysis).ifPresent(Analysis::close);
      throw e;
    }
  }

  /** Opens what was never saved: edits, or else a take. */
  public static OpenedFile of(UnsavedWork work, Settings settings, DoubleConsumer progress)
      throws IOException {
    OpenedFile opened = of(work.content(), settings, progress);
    return new OpenedFile(
        opened.document, work.origin(), opened.recording, opened.analysis, Optional.of(work));
  }

  @Override
  public void close() {
    recording.ifPresent(OpenRecording::close);
    analysis.ifPresent(Analysis::close);
    unsaved.ifPresent(UnsavedWork::release);
  }
}
