package dev.amt.studio.internal.files;

import dev.amt.engine.Analysis;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.LyricsFiles;
import dev.amt.io.NoteFiles;
import dev.amt.io.ProgressStages;
import dev.amt.io.RecordingTags;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.TimelineGuesses;
import dev.amt.studio.internal.plot.SoundFeatures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;

/**
 * A file that has been read and is ready to edit. A project comes without its recording, so that it
 * can be edited while that is read.
 *
 * @param file the one that the user chose, if any
 * @param projectFile where it is saved, if it has been
 * @param unsaved the folder that it was recovered from, or recorded into
 * @param leftOut what a MIDI file or the lyrics hold, and the document does not
 */
public record OpenedFile(
    Document document,
    Optional<Path> file,
    Optional<SavedFile> projectFile,
    Optional<OpenRecording> recording,
    Optional<Analysis> analysis,
    Optional<UnsavedWork> unsaved,
    List<String> leftOut)
    implements AutoCloseable {

  /** Whether a file's name says that there is nothing to transcribe. */
  public static boolean holdsNotesByName(Path file) {
    String ending = FileNames.extension(file);
    return ending.equals(ProjectFile.EXTENSION) || FileNames.MIDI.contains(ending);
  }

  /** Reads a project or a file of notes, or transcribes a recording with the settings. */
  public static OpenedFile of(Path file, Settings settings, DoubleConsumer progress) {
    if (ProjectFile.isProject(file)) {
      // Before it is read, so that a change in between counts as one.
      SavedFile saved = SavedFile.asItIs(file);
      return ofNotes(ProjectFile.read(file), file, Optional.of(saved), List.of());
    }
    if (NoteFiles.holdsNotes(file)) {
      List<String> leftOut = new ArrayList<>();
      Performance read = NoteFiles.open(file, Excerpt.WHOLE, leftOut::add);
      if (read.durationSeconds() > Project.LATEST_SECONDS) {
        throw new FileException(file, "the studio opens up to 24 hours");
      }
      return ofNotes(Project.of(read, Settings.defaults()), file, Optional.empty(), leftOut);
    }
    ProgressStages stages = new ProgressStages(progress);
    OpenRecording recording = OpenRecording.open(file, OptionalInt.empty(), stages.next(0.3));
    Analysis analysis = null;
    try {
      analysis = SoundFeatures.analyse(recording.sound(), settings, stages.next(0.6));
      Performance heard =
          analysis.performance(settings, 0, analysis.durationSeconds(), stages.next(0.05));
      List<String> leftOut = new ArrayList<>();
      Project project =
          Project.of(
                  LyricsFiles.addTo(heard, file, RecordingTags.read(file), leftOut::add), settings)
              .withRecording(Optional.of(recording.link()));
      Document found = Document.of(TimelineGuesses.complete(project));
      return new OpenedFile(
          found,
          Optional.of(file),
          Optional.empty(),
          Optional.of(recording),
          Optional.of(analysis),
          Optional.empty(),
          leftOut);
    } catch (RuntimeException | OutOfMemoryError e) {
      recording.close();
      Optional.ofNullable(analysis).ifPresent(Analysis::close);
      throw e;
    }
  }

  private static OpenedFile ofNotes(
      Project project, Path file, Optional<SavedFile> saved, List<String> leftOut) {
    return new OpenedFile(
        Document.of(TimelineGuesses.complete(project)),
        Optional.of(file),
        saved,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        leftOut);
  }

  /** Opens what was never saved: edits, or else a take. */
  public static OpenedFile of(UnsavedWork work, Settings settings, DoubleConsumer progress)
      throws IOException {
    OpenedFile opened = of(work.content(), settings, progress);
    return new OpenedFile(
        opened.document,
        Optional.empty(),
        work.origin(),
        opened.recording,
        opened.analysis,
        Optional.of(work),
        List.of());
  }

  @Override
  public void close() {
    recording.ifPresent(OpenRecording::close);
    analysis.ifPresent(Analysis::close);
    unsaved.ifPresent(UnsavedWork::release);
  }
}
