package dev.amt.studio.internal.editor;

import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.SafeOutput;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves a document when asked, and keeps its unsaved changes aside all the time. */
@SuppressWarnings("ReferenceEquality") // Undo gives back the very document that was saved.
final class ProjectSaver {
  private static final long KEEP_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Supplier<Document> document;
  private final Path home;
  private final BackgroundWorker saving;
  private final BackgroundWorker keeping;
  private Optional<Path> file;
  private Optional<RecordingLink> recording;
  private UnsavedWork unsaved;
  private @Nullable Document saved;
  private @Nullable Document kept;
  private long keptAt = System.nanoTime() - KEEP_EVERY_NANOS;
  private boolean keepingFailed;
  private Runnable notSaved = () -> {};

  /** The home is the studio's own folder. */
  ProjectSaver(
      OpenedFile opened, Supplier<Document> document, Path home, Consumer<Throwable> onFailure) {
    this.document = document;
    this.home = home;
    saving =
        new BackgroundWorker(
            "save",
            problem -> {
              notSaved.run();
              onFailure.accept(problem);
            });
    keeping =
        new BackgroundWorker(
            "recovery",
            problem -> {
              if (!keepingFailed) {
                keepingFailed = true;
                onFailure.accept(
                    new IOException(
                        "Changes cannot be kept against a crash, so save often: "
                            + problem.getMessage(),
                        problem));
              }
            });
    file = opened.projectFile();
    recording = opened.document().rest().recording();
    unsaved = opened.unsaved().orElseGet(() -> UnsavedWork.fresh(home));
    saved = opened.unsaved().isPresent() ? null : opened.document();
    kept = saved;
  }

  Optional<Path> file() {
    return file;
  }

  /** Where the recording is now. This is not a step to undo, so the document's own may be older. */
  Optional<RecordingLink> recording() {
    return recording;
  }

  void relink(RecordingLink found) {
    recording = Optional.of(found);
    saved = null;
    kept = null;
  }

  /** The project's file, or else the recording's, or else a name for a take. */
  Path namesake() {
    return file.or(() -> recording.map(RecordingLink::file).filter(path -> !unsaved.holds(path)))
        .orElse(Path.of("take").toAbsolutePath());
  }

  boolean hasChanges() {
    return document.get() != saved;
  }

  boolean isSaving() {
    return saving.isBusy();
  }

  boolean isSettled() {
    return !saving.isBusy() && !keeping.isBusy() && kept == document.get();
  }

  /** Keeps the changes aside, if there are new ones and it is time. */
  void tick() {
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
      Optional<Path> origin = file;
      String name = FileNames.name(namesake());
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

  /** Saves in the background, and goes on by how that ends. A take is put beside the project. */
  void save(Path target, Runnable then, Runnable otherwise) {
    notSaved = otherwise;
    Document now = document.get();
    Optional<RecordingLink> before = recording;
    UnsavedWork work = unsaved;
    saving.follow(
        progress -> write(now.toProject(), before, work, target),
        link -> {
          boolean relinked = !recording.equals(before);
          file = Optional.of(target);
          recording = relinked ? recording : link;
          saved = relinked ? null : now;
          kept = saved;
          work.discard();
          unsaved = UnsavedWork.fresh(home);
          then.run();
        });
  }

  private static Optional<RecordingLink> write(
      Project project, Optional<RecordingLink> link, UnsavedWork work, Path target)
      throws IOException {
    if (link.isEmpty() || !work.holds(link.get().file()) || !Files.exists(link.get().file())) {
      ProjectFile.write(project.withRecording(link), target);
      return link;
    }
    SafeOutput.check(target);
    Path copy = target.resolveSibling(FileNames.stem(target) + ".wav");
    for (int number = 2; Files.exists(copy); number++) {
      copy = target.resolveSibling(FileNames.stem(target) + "-" + number + ".wav");
    }
    SafeOutput.write(copy, out -> Files.copy(link.get().file(), out));
    Optional<RecordingLink> moved = Optional.of(RecordingLink.to(copy, OptionalInt.empty()));
    try {
      ProjectFile.write(project.withRecording(moved), target);
    } catch (FileException e) {
      Files.delete(copy);
      throw e;
    }
    return moved;
  }

  /** Ends the work. Changes that the user has not given up stay for the next start to offer. */
  void close(boolean givenUp) {
    if (givenUp || !hasChanges()) {
      unsaved.discard();
    } else {
      unsaved.release();
    }
  }
}
