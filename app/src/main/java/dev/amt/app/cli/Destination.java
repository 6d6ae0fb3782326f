package dev.amt.app.cli;

import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.SafeOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Where a command writes: a file, or {@code -} for standard output. */
public record Destination(Path path) {
  /** The name of standard output, and of standard input. */
  public static final Path STANDARD = Path.of("-");

  /** What {@code -o} gave; or else this name, in the folder that it gave or beside the input. */
  public static Destination of(@Nullable Path given, Path input, String name) {
    return new Destination(
        given == null
            ? input.resolveSibling(name)
            : Files.isDirectory(given) ? given.resolve(name) : given);
  }

  /** Refuses, before any long work, a file that is one of the inputs or cannot be written. */
  public Destination check(@Nullable Path... inputs) {
    if (!path.equals(STANDARD)) {
      SafeOutput.check(path, Arrays.stream(inputs).filter(Objects::nonNull).toArray(Path[]::new));
    }
    return this;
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
      SafeOutput.write(path, content);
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
