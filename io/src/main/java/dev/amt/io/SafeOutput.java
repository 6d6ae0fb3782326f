package dev.amt.io;

import dev.amt.engine.TemporaryFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes a file whole or not at all: beside its target first, and then renamed. Missing folders are
 * made. Failures are a {@link FileException} that names the target. A pipe or a device is written
 * straight into.
 */
public final class SafeOutput {

  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  /** A batch looks through its folder for the drafts of killed processes only once. */
  private static final AtomicReference<Path> TIDIED = new AtomicReference<>();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(SafeOutput::discardUnfinished));
    } catch (IllegalStateException e) {
      // Already shutting down: a hook is saving its work, and will finish it.
    }
  }

  /** Writes the content. It may close the stream, but need not. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeOutput() {}

  /** Replaces the target, once the content is complete. */
  public static void write(Path target, Content content) {
    write(target, content, draft -> {});
  }

  /** Has the last word on whether a target is replaced. */
  public interface Guard {
    /** Is shown the complete new file just before it takes its place, and throws to stop that. */
    void check(Path draft) throws IOException;
  }

  /** Replaces the target, once the content is complete and the guard has let it pass. */
  public static void write(Path target, Content content, Guard guard) {
    try {
      if (isStream(target)) {
        fill(target, content);
        return;
      }
      Path real = prepare(target);
      Path draft = draftBeside(real);
      UNFINISHED.add(draft);
      try {
        fill(draft, content);
        // Else a power cut, or a disk that turns out full, could leave an empty file in its place.
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(false);
        }
        guard.check(draft);
        replace(real, draft);
      } finally {
        Files.deleteIfExists(draft);
        UNFINISHED.remove(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(target, e);
    }
  }

  /** Refuses, before any long work, a target that is one of the inputs or cannot be written. */
  public static void check(Path target, Path... inputs) {
    if (isStream(target)) {
      return;
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new FileException(
              target, FileProblem.Kind.OUTPUT_IS_INPUT, "it is an input and would be overwritten");
        }
      }
      checkWritable(target);
    } catch (IOException e) {
      throw cannotWrite(target, e);
    }
  }

  /** Whether this is a pipe or a device, which a rename must not replace. */
  public static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
      content.writeTo(out);
    }
  }

  private static void checkWritable(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    Path folder = target.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new IOException(
          folder + (Files.isDirectory(folder) ? " is read-only" : " is a file, not a folder"));
    }
  }

  private static Path prepare(Path target) throws IOException {
    checkWritable(target);
    if (Files.exists(target)) {
      return target.toRealPath();
    }
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return target;
  }

  /** Not {@code createTempFile}, whose files only their owner may read. */
  private static Path draftBeside(Path target) throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null && !folder.equals(TIDIED.getAndSet(folder))) {
      TemporaryFiles.removeAbandoned(folder, Duration.ofMinutes(10));
    }
    String name =
        "."
            + TemporaryFiles.PREFIX
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + ".part";
    return Files.createFile(target.resolveSibling(name));
  }

  private static void replace(Path target, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      try {
        view.setPermissions(Files.getPosixFilePermissions(target));
      } catch (IOException e) {
        // Memory cards and network drives may have no permissions to keep.
      }
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private static FileException cannotWrite(Path target, IOException cause) {
    return new FileException(
        new FileProblem(
            target, FileProblem.Kind.OTHER, "cannot be written: " + FileException.reason(cause)),
        cause);
  }

  /** Other hooks may be saving a take right now, so writers get a moment to finish first. */
  private static void discardUnfinished() {
    for (int waited = 0; waited < 100 && !UNFINISHED.isEmpty(); waited++) {
      LockSupport.parkNanos(20_000_000);
    }
    UNFINISHED.forEach(draft -> draft.toFile().delete());
  }
}
