package dev.amt.io.project;

import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.SafeOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads and writes {@code .amt} files. Every failure with a file is a {@link FileException}. */
public final class ProjectFile {
  /** The extension, without the dot. */
  public static final String EXTENSION = "amt";

  private ProjectFile() {}

  /** Returns whether the file is a project by its name, or else by its first bytes. */
  public static boolean isProject(Path file) {
    if (FileNames.extension(file).equals(EXTENSION)) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(64), StandardCharsets.UTF_8)
          .matches("(?s)\uFEFF?\\s*\\{\\s*\"format\"\\s*:\\s*\"" + ProjectWriter.FORMAT + "\".*");
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Reads a project whole, or refuses it with the cause. Its recording need not exist; it is looked
   * for where it lay from the project, where it lay on the disk, and beside the project.
   */
  public static Project read(Path file) {
    if (Files.isDirectory(file)) {
      throw new FileException(file, "it is a folder, not a project");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ProjectReader.read(in, folder(file));
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  /**
   * Returns whether the file is a project that {@link Project#hasEdits has edits}, or one that this
   * release cannot read, and so may have some.
   */
  public static boolean mayHoldEdits(Path file) {
    try {
      return isProject(file) && file.toFile().length() > 0 && read(file).hasEdits();
    } catch (FileException e) {
      return true;
    }
  }

  /** Replaces the file in one step, or leaves it as it was. */
  public static void write(Project project, Path file) {
    project.recording().ifPresent(link -> SafeOutput.check(file, link.file()));
    SafeOutput.write(file, out -> write(project, Optional.of(file), out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @param file where the stream ends up, if that is known, for the way from there to the recording
   */
  public static void write(Project project, Optional<Path> file, OutputStream out)
      throws IOException {
    ProjectWriter.write(project, file.map(ProjectFile::folder), out);
  }

  private static Path folder(Path file) {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }
}
