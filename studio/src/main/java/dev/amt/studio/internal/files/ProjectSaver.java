package dev.amt.studio.internal.files;

import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.Fingerprint;
import dev.amt.io.SafeOutput;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves a document when asked, and keeps its unsaved changes aside all the time. */
@SuppressWarnings("ReferenceEquality") // Undo gives back the very document that was saved.
public final class ProjectSaver {
  private static final long KEEP_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** What a save has left on the disk. */
  private record Written(SavedFile file, Optional<RecordingLink> recording) {}

  /** Stops a save that would replace newer work. */
  private static final class ChangedOnDisk extends RuntimeException {}

  private final Supplier<Document> document;
  private final Path home;
  private final Optional<Path> source;
  private final Consumer<Throwable> onFailure;
  private final BackgroundWorker saving =
      new BackgroundWorker("save", problem -> this.stopped.accept(problem));
  private final BackgroundWorker keeping = new BackgroundWorker("recovery", this::keepingFailed);
  private Optional<SavedFile> file;
  private Optional<RecordingLink> recording;
  private UnsavedWork unsaved;
  private @Nullable Document saved;
  private @Nullable Document kept;
  private long keptAt = System.nanoTime() - KEEP_EVERY_NANOS;
  private boolean warned;
  private Consumer<Throwable> stopped = problem -> {};

  /** The home is the studio's own folder. */
  public ProjectSaver(
      OpenedFile opened, Supplier<Document> document, Path home, Consumer<Throwable> onFailure) {
    this.document = document;
    this.home = home;
    source = opened.file();
    this.onFailure = onFailure;
    file = opened.projectFile();
    recording = opened.document().rest().recording();
    unsaved = opened.unsaved().orElseGet(() -> UnsavedWork.fresh(home));
    saved = opened.unsaved().isPresent() ? null : opened.document();
    kept = saved;
  }

  private void keepingFailed(Throwable problem) {
    if (!warned) {
      warned = true;
      String advice = "Changes cannot be kept against a crash, so save often: ";
      onFailure.accept(new IOException(advice + problem.getMessage(), problem));
    }
  }

  public Optional<Path> file() {
    return file.map(SavedFile::path);
  }

  /** Where the recording is now. This is not a step to undo, so the document's own may be older. */
  public Optional<RecordingLink> recording() {
    return recording;
  }

  /** Another file is a change. The same one only gives an older project its fingerprint. */
  public void relink(RecordingLink found) {
    if (recording
        .filter(old -> old.file().equals(found.file()) && !old.differsFrom(found))
        .isEmpty()) {
      saved = null;
      kept = null;
    }
    recording = Optional.of(found);
  }

  /** Lets the next save replace what the file holds now. */
  public void giveUpChangesOnDisk() {
    file = file.map(old -> SavedFile.asItIs(old.path()));
  }

  /**
   * The project's file, or else the one that was opened, or the recording's, or a name for a take.
   */
  public Path namesake() {
    return file()
        .or(() -> source)
        .or(() -> recording.map(RecordingLink::file).filter(path -> !unsaved.holds(path)))
        .orElse(Path.of("take").toAbsolutePath());
  }

  /**
   * That of the project's file. Until there is one it has no extension, since no recording is ever
   * changed.
   */
  public String name() {
    return file.isPresent() ? FileNames.name(namesake()) : FileNames.stem(namesake());
  }

  public boolean hasChanges() {
    return document.get() != saved;
  }

  public boolean isSaving() {
    return saving.isBusy();
  }

  public Optional<Activity> activity() {
    return saving.activity("Saving", null);
  }

  public boolean isSettled() {
    return !saving.isBusy() && !keeping.isBusy() && kept == document.get();
  }

  /** Keeps the changes aside, if there are new ones and it is time. */
  public void tick() {
    Document now = document.get();
    if (now != kept
        && !keeping.isBusy()
        && !saving.isBusy()
        && System.nanoTime() - keptAt >= KEEP_EVERY_NANOS) {
      kept = now;
      keptAt = System.nanoTime();
      UnsavedWork work = unsaved;
      boolean changed = hasChanges();
      Optional<RecordingLink> link = recording;
      Optional<SavedFile> origin = file;
      String name = name();
      keeping.follow(
          progress -> {
            if (changed) {
              work.keep(now.toProject().withRecording(link), origin, name);
            } else {
              work.forgetEdits();
            }
            return work;
          },
          // A long piece may take that second to write, and must not keep a core busy.
          done -> keptAt = System.nanoTime());
    }
  }

  /**
   * Saves in the background, and goes on by how that ends: saved, stopped since the project's file
   * has changed on disk, or failed. A take is put beside the project.
   */
  public void save(Path target, Runnable then, Runnable ifChangedOnDisk, Runnable otherwise) {

    stopped =
        problem -> {
          if (problem instanceof ChangedOnDisk) {
            ifChangedOnDisk.run();
          } else {
            otherwise.run();
            onFailure.accept(problem);
          }
        };
    Document now = document.get();
    Optional<RecordingLink> before = recording;
    Optional<SavedFile> own = file;
    UnsavedWork work = unsaved;
    saving.follow(
        progress -> write(now.toProject().withRecording(before), work, own, target),
        written -> {
          boolean relinked = !recording.equals(before);
          file = Optional.of(written.file());
          recording = relinked ? recording : written.recording();
          saved = relinked ? null : now;
          kept = saved;
          work.discard();
          unsaved = UnsavedWork.fresh(home);
          then.run();
        });
  }

  private static Written write(
      Project project, UnsavedWork work, Optional<SavedFile> own, Path target) throws IOException {
    Optional<Path> take =
        project.recording().map(RecordingLink::file).filter(work::holds).filter(Files::exists);
    if (take.isEmpty()) {
      return write(project, own, target);
    }
    SafeOutput.check(target);
    Path copy = FileNames.unused(target.resolveSibling(FileNames.stem(target) + ".wav"));
    SafeOutput.write(copy, out -> Files.copy(take.get(), out));
    try {
      return write(project.withRecording(Optional.of(RecordingLink.to(copy))), own, target);
    } catch (FileException | ChangedOnDisk e) {
      Files.delete(copy);
      throw e;
    }
  }

  private static Written write(Project project, Optional<SavedFile> own, Path target) {
    StringBuilder fingerprint = new StringBuilder();
    ProjectFile.write(
        project,
        target,
        state -> {
          fingerprint.append(Fingerprint.of(state));
          if (own.isPresent() && own.get().hasChangedAt(target)) {
            throw new ChangedOnDisk();
          }
        });
    return new Written(new SavedFile(target, fingerprint.toString()), project.recording());
  }

  /** Ends the work. Changes that the user has not given up stay for the next start to offer. */
  public void close(boolean givenUp) {
    if (givenUp || !hasChanges()) {
      unsaved.discard();
    } else {
      unsaved.release();
    }
  }
}
