package dev.amt.io.project;

import static dev.amt.io.internal.json.Json.required;

import dev.amt.io.FileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way from a project to its recording, as it is stored.
 *
 * @param path from the project's folder, or from the user's if it starts with {@code ~/}. Before
 *     version 3 it was absolute
 * @param relativePath only before version 3, like the channel
 */
record StoredRecording(
    String path,
    @Nullable String relativePath,
    Long bytes,
    @Nullable String fingerprint,
    @Nullable Integer channel) {
  private static final String HOME = "~/";

  /** For a file that stays on this machine. */
  static StoredRecording absolute(RecordingLink link) {
    return of(link.file().toAbsolutePath().toString(), link);
  }

  /**
   * For a project that may be shared: it tells no more of the user's folders than the way takes.
   */
  static StoredRecording from(Path project, RecordingLink link) {
    Path recording = link.file().toAbsolutePath().normalize();
    Path folder = folder(project);
    if (recording.startsWith(folder)) {
      return of(way(folder, recording), link);
    }
    folder = folder(real(project));
    recording = real(folder(recording)).resolve(FileNames.name(recording));
    Path home = real(home());
    if (recording.startsWith(home) && !folder.startsWith(home)) {
      return of(HOME + way(home, recording), link);
    }
    String way = way(folder, recording);
    // Such as a drive that is mounted under the user's name.
    boolean telling = ("/" + way).contains("/" + System.getProperty("user.name") + "/");
    return of(telling ? FileNames.name(recording) : way, link);
  }

  private static StoredRecording of(String path, RecordingLink link) {
    return new StoredRecording(path, null, link.bytes(), link.fingerprint().orElse(null), null);
  }

  /** No relative path leads to another drive. */
  private static String way(Path from, Path to) {
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** The first place with a file of the right size wins, or else the first with any. */
  RecordingLink find(Path project) {
    String name = required(path, "path").replaceAll("(?s).*[/\\\\]", "");
    long size = required(bytes, "bytes");
    Path folder = folder(project);
    Path usual = place(folder, Objects.requireNonNullElse(relativePath, path));
    List<Path> found =
        Stream.of(usual, place(folder(real(project)), path), place(folder, name))
            .filter(Files::isRegularFile)
            .toList();
    return new RecordingLink(
        Stream.concat(found.stream().filter(file -> file.toFile().length() == size), found.stream())
            .findFirst()
            .orElse(usual),
        size,
        Optional.ofNullable(fingerprint));
  }

  /** A path from another system may not be one here, which must not keep the notes from opening. */
  private static Path place(Path folder, String text) {
    try {
      return (text.startsWith(HOME)
              ? home().resolve(text.substring(HOME.length()))
              : folder.resolve(text))
          .normalize();
    } catch (InvalidPathException e) {
      return folder.resolve(text.replaceAll("[^A-Za-z0-9._-]", "_"));
    }
  }

  private static Path home() {
    return Path.of(System.getProperty("user.home")).toAbsolutePath();
  }

  private static Path folder(Path file) {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }

  /** Without links, so that {@code ..} leads to the same place however the project is reached. */
  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(FileNames.name(absolute)).normalize();
    }
  }
}
