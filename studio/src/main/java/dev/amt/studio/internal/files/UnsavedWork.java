package dev.amt.studio.internal.files;

import dev.amt.io.SafeOutput;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder with what has not been saved: the edits, a take, or both. It is locked while its studio
 * runs, so one that is not was left by a studio that was killed. Any thread may use it.
 */
public final class UnsavedWork {
  private static final String EDITS = "work.amt";
  private static final String TAKE = "take.wav";
  private static final String ORIGIN = "origin.txt";
  private static final String FINGERPRINT = "origin-fingerprint.txt";
  private static final String NAME = "name.txt";
  private static final String LOCK = "lock";

  /** Closing any channel of a file drops this process's lock on it, so its own are not tried. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  // This object's monitor guards these two, and the files.
  private @Nullable FileChannel lock;
  private boolean ended;

  private UnsavedWork(Path folder) {
    this.folder = folder;
  }

  /** A new one under the studio's own folder. Nothing is made until something is kept. */
  public static UnsavedWork fresh(Path home) {
    return new UnsavedWork(
        home.toAbsolutePath().resolve("unsaved").resolve(UUID.randomUUID().toString()));
  }

  /**
   * Locks those that no running studio holds, and returns them, the newest first. Empty ones go.
   */
  public static List<UnsavedWork> abandoned(Path home) throws IOException {
    List<UnsavedWork> found = new ArrayList<>();
    Path all = home.toAbsolutePath().resolve("unsaved");
    if (Files.isDirectory(all)) {
      try (Stream<Path> folders = Files.list(all)) {
        for (Path folder : folders.toList()) {
          UnsavedWork work = new UnsavedWork(folder);
          if (Files.isDirectory(folder) && work.tryLock()) {
            if (Files.exists(work.content())) {
              found.add(work);
            } else {
              work.discard();
            }
          }
        }
      }
    }
    found.sort(Comparator.comparing(UnsavedWork::changed).reversed());
    return found;
  }

  private synchronized boolean tryLock() throws IOException {
    if (lock == null && !HELD.contains(folder)) {
      Files.createDirectories(folder);
      FileChannel channel =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
      } else {
        lock = channel;
        HELD.add(folder);
      }
    }
    return lock != null;
  }

  /** Keeps a project with its own file and what it is called, unless the work has ended. */
  synchronized void keep(Project project, Optional<SavedFile> origin, String name)
      throws IOException {
    if (!ended && tryLock()) {
      if (!Files.exists(folder.resolve(EDITS))) {
        keepText(ORIGIN, origin.map(file -> file.path().toString()).orElse(""));
        keepText(FINGERPRINT, origin.map(SavedFile::fingerprint).orElse(""));
        keepText(NAME, name);
      }
      ProjectFile.writePrivate(project, folder.resolve(EDITS));
    }
  }

  private void keepText(String name, String text) {
    SafeOutput.write(folder.resolve(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private String keptText(String name) throws IOException {
    return Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : "";
  }

  /** Makes the folder, and returns where in it to record. */
  public Path newTake() throws IOException {
    tryLock();
    return folder.resolve(TAKE);
  }

  boolean holds(Path recording) {
    return recording.equals(folder.resolve(TAKE).normalize());
  }

  /** The edits, or else the take. */
  public Path content() {
    return folder.resolve(Files.exists(folder.resolve(EDITS)) ? EDITS : TAKE);
  }

  /** The project's own file as it was before these edits, if it has one. */
  Optional<SavedFile> origin() throws IOException {
    String file = keptText(ORIGIN);
    return file.isEmpty()
        ? Optional.empty()
        : Optional.of(new SavedFile(Path.of(file), keptText(FINGERPRINT)));
  }

  public Instant changed() {
    return Instant.ofEpochMilli(content().toFile().lastModified());
  }

  /** Such as "your work on song.amt" or "a take". */
  public String describe() {
    try {
      return Files.exists(folder.resolve(TAKE))
          ? "a take"
          : "your work on " + Files.readString(folder.resolve(NAME));
    } catch (IOException e) {
      return "your work";
    }
  }

  /** Deletes the edits, which are no changes any more, and goes on. */
  synchronized void forgetEdits() throws IOException {
    Files.deleteIfExists(folder.resolve(EDITS));
  }

  /** Deletes it, since it was saved or is not wanted. What cannot be is offered again. */
  public synchronized void discard() {
    File[] files = lock == null ? null : folder.toFile().listFiles();
    if (files != null) {
      Stream.of(files).filter(file -> !file.getName().equals(LOCK)).forEach(File::delete);
      release();
      folder.resolve(LOCK).toFile().delete();
      folder.toFile().delete();
    }
    release();
  }

  /** Leaves it for the next start to offer. */
  public synchronized void release() {
    ended = true;
    if (lock != null) {
      try {
        lock.close();
      } catch (IOException e) {
        // The lock ends with the process in any case.
      }
      lock = null;
      HELD.remove(folder);
    }
  }
}
