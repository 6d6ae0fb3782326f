package dev.amt.engine;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Temporary files bear the number of their process, such as {@code amt-pid4711-83.sound}, so that
 * those of a process that was killed can be told from those in use.
 */
public final class TemporaryFiles {
  /** What the name of each of this process's temporary files and folders starts with. */
  public static final String PREFIX = "amt-pid" + ProcessHandle.current().pid() + "-";

  private static final Pattern NAME = Pattern.compile("\\.?amt-pid(\\d{1,18})-[0-9a-f]+(\\.\\w+)?");

  private TemporaryFiles() {}

  /**
   * Deletes what this user's processes that have ended left in a folder, as far as it can.
   *
   * @param quiet how long a file must have been unchanged: in a shared folder, its process may be
   *     on another machine
   */
  public static void removeAbandoned(Path folder, Duration quiet) {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher parts = NAME.matcher(name);
      if (parts.matches() && ProcessHandle.of(Long.parseLong(parts.group(1))).isEmpty()) {
        Path file = folder.resolve(name);
        long age = System.currentTimeMillis() - file.toFile().lastModified();
        if (age >= quiet.toMillis() && isOwn(file)) {
          delete(file);
        }
      }
    }
  }

  /** Windows gives each user a temporary folder; on Unix, others can write to it. */
  private static boolean isOwn(Path file) {
    try {
      return File.separatorChar == '\\'
          || Files.getOwner(file, LinkOption.NOFOLLOW_LINKS)
              .getName()
              .equals(System.getProperty("user.name"));
    } catch (IOException e) {
      return false;
    }
  }

  /** Deletes a file, or a folder with all that it holds, as far as it can. It follows no links. */
  public static void delete(Path path) {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or is left for the next process to try.
    }
  }
}
