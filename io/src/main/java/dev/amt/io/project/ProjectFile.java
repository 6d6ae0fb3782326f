package dev.amt.io.project;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.SafeOutput;
import dev.amt.io.internal.json.Heading;
import dev.amt.io.internal.json.Json;
import dev.amt.io.internal.notes.FileStarts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads and writes {@code .amt} files. Every failure with a file is a {@link FileException}. */
public final class ProjectFile {
  /** The extension, without the dot. */
  public static final String EXTENSION = "amt";

  private ProjectFile() {}

  /** Returns whether the file is a project by its name, or else by its content. */
  public static boolean isProject(Path file) {
    try {
      return FileNames.extension(file).equals(EXTENSION)
          || (Files.isRegularFile(file)
              && isJson(file)
              && StoredProject.FORMAT.equals(heading(file).format()));
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isJson(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return FileStarts.isJson(in.readNBytes(FileStarts.BYTES));
    }
  }

  private static Heading heading(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.skim(Heading.class, in);
    }
  }

  /**
   * Reads a project whole, or refuses it with the cause. Its recording need not exist; it is looked
   * for where it lay from the project, and beside the project.
   */
  public static Project read(Path file) {
    if (Files.isDirectory(file)) {
      throw new FileException(file, "it is a folder, not a project");
    }
    try (InputStream in = Files.newInputStream(file)) {
      checkHeading(file);
      return Json.readWhole(StoredProject.class, in).toProject(file);
    } catch (IllegalArgumentException e) {
      throw new FileException(
          file, new IOException("the project is damaged: " + e.getMessage(), e));
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  private static void checkHeading(Path file) throws IOException {
    if (!isJson(file)) {
      throw new IOException(Files.size(file) == 0 ? "the file is empty" : "not a project");
    }
    heading(file).check(StoredProject.FORMAT, StoredProject.VERSION, "project");
  }

  /**
   * Returns whether the file is a project that {@link Project#hasEdits has edits}, or one that this
   * release cannot read, and so may have some.
   */
  public static boolean mayHoldEdits(Path file) {
    try {
      return isProject(file) && isJson(file) && read(file).hasEdits();
    } catch (IOException | FileException e) {
      return true;
    }
  }

  /** Replaces the file in one step, or leaves it as it was. */
  public static void write(Project project, Path file) {
    write(project, file, draft -> {});
  }

  /** Likewise, if the guard lets it. */
  public static void write(Project project, Path file, SafeOutput.Guard guard) {
    project.recording().ifPresent(link -> SafeOutput.check(file, link.file()));
    SafeOutput.write(file, out -> write(project, Optional.of(file), out), guard);
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @param file where the stream ends up, for the way from there to the recording. If that is not
   *     known, the way starts in the working directory
   */
  public static void write(Project project, Optional<Path> file, OutputStream out)
      throws IOException {
    Path place = file.filter(known -> !SafeOutput.isStream(known)).orElse(Path.of("unknown.amt"));
    StoredProject stored = StoredProject.of(project, link -> StoredRecording.from(place, link));
    Json.write(stored, new OneItemALine(), out);
  }

  /** Writes a copy that is not for sharing, since it names its recording by the absolute path. */
  public static void writePrivate(Project project, Path file) {
    StoredProject stored = StoredProject.of(project, StoredRecording::absolute);
    SafeOutput.write(file, out -> Json.write(stored, new OneItemALine(), out));
  }

  /** Starts a line for each field of the project, and for each item of its lists. */
  private static final class OneItemALine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n" : ",");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 2 ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      beforeArrayValues(json);
    }
  }
}
