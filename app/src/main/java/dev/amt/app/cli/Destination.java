package dev.amt.app.cli;

import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.SafeOutput;
import dev.amt.io.project.ProjectFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Where a command writes: a file, or {@code -} for standard output. {@link OverwriteOption} makes
 * them.
 */
public record Destination(Path path, Keeps keeps) {
  /** Which file at the path is kept, with an error, and not replaced. */
  public enum Keeps {
    NOTHING,
    /** A project with edits, or a take that was recorded live. */
    WORK,
    /** Any file but one that holds the same as the new one. */
    ANY_OTHER_FILE
  }

  /** The name of the first track of a take's MIDI file, by which every command knows it. */
  public static final String TAKE_TITLE = EarlierOutput.TAKE_TITLE;

  /** The name of standard output, and of standard input. */
  public static final Path STANDARD = Path.of("-");

  /**
   * Refuses, before any long work, a file that is one of the inputs, cannot be written, or is sure
   * to be kept.
   */
  public Destination check(@Nullable Path... inputs) {
    if (!path.equals(STANDARD)) {
      SafeOutput.check(path, Arrays.stream(inputs).filter(Objects::nonNull).toArray(Path[]::new));
      try {
        refuseIfKept(Optional.empty());
      } catch (IOException e) {
        throw new FileException(path, e);
      }
    }
    return this;
  }

  private void refuseIfKept(Optional<Path> draft) throws IOException {
    if (keeps == Keeps.NOTHING || !Files.isRegularFile(path)) {
      return;
    }
    if (ProjectFile.mayHoldEdits(path)) {
      throw kept("it is a project with edits");
    }
    if (keeps == Keeps.WORK && EarlierOutput.isTake(path)) {
      throw kept("it holds an earlier take");
    }
    if (keeps == Keeps.ANY_OTHER_FILE
        && !(draft.isEmpty()
            ? EarlierOutput.mayBe(path)
            : EarlierOutput.isSame(path, draft.get()))) {
      throw kept("it exists and differs from what would be written");
    }
  }

  /** The error for a file that is left as it is. */
  public FileException kept(String reason) {
    return new FileException(path, FileProblem.Kind.OUTPUT_IS_KEPT, reason + ", so it is kept");
  }

  /** Refuses a name with an extension other than these. */
  public Destination checkExtension(String what, String... extensions) {
    String extension = FileNames.extension(path);
    if (!extension.isEmpty() && !List.of(extensions).contains(extension)) {
      throw new FileException(path, what + "; end its name in ." + extensions[0]);
    }
    return this;
  }

  /** Writes a file whole or not at all. */
  public void write(SafeOutput.Content content) {
    if (!path.equals(STANDARD)) {
      SafeOutput.write(path, content, draft -> refuseIfKept(Optional.of(draft)));
      return;
    }
    try {
      OutputStream out = new BufferedOutputStream(System.out);
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UserError("standard output cannot be written: " + Messages.describe(e), e);
    }
    if (System.out.checkError()) {
      throw new UserError("standard output cannot be written: it is closed or full");
    }
  }

  /** Where the line of summary goes: not into a stream that may be carrying the content. */
  public PrintWriter summaryWriter(CommandLine command) {
    return path.equals(STANDARD) || SafeOutput.isStream(path) ? command.getErr() : command.getOut();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
