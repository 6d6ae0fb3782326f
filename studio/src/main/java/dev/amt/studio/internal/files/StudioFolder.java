package dev.amt.studio.internal.files;

import dev.amt.io.FileException;
import dev.amt.io.SafeOutput;
import dev.amt.io.UserFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the studio keeps what is its own: unsaved work, recent files, and what the user has chosen
 * to see.
 */
public record StudioFolder(Path path) {
  private static final String RECENT = "recent.txt";

  /** So many files are remembered. */
  public static final int MOST_RECENT = 8;

  /** A choice that outlasts the window. It is made if an empty file of its name exists. */
  public enum Preference {
    LIGHT,
    NO_PAGE
  }

  public static StudioFolder usual() {
    return new StudioFolder(UserFolder.path());
  }

  public boolean prefers(Preference choice) {
    return Files.exists(file(choice));
  }

  public void prefer(Preference choice, boolean wanted) {
    if (wanted) {
      SafeOutput.write(file(choice), out -> {});
    } else {
      file(choice).toFile().delete();
    }
  }

  private Path file(Preference choice) {
    return path.resolve(choice.name().toLowerCase(Locale.ROOT));
  }

  /** The files that were opened or saved, the newest first. */
  public List<Path> recent() {
    try (Stream<String> lines = Files.lines(path.resolve(RECENT))) {
      return lines.limit(MOST_RECENT).map(line -> Path.of(URI.create(line))).toList();
    } catch (IOException
        | UncheckedIOException
        | IllegalArgumentException
        | FileSystemNotFoundException e) {
      return List.of();
    }
  }

  /** Puts a file first among the recent ones. As a URI, any name fits on a line. */
  public void remember(Path file) {
    String lines =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(one -> one.toUri() + "\n")
            .collect(Collectors.joining());
    try {
      SafeOutput.write(
          path.resolve(RECENT), out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
    } catch (FileException e) {
      // The user hears of a folder that cannot be written when edits cannot be kept in it.
    }
  }
}
