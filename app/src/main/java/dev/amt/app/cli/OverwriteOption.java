package dev.amt.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --overwrite}, as a picocli mixin. It makes the {@link Destination}s of a command. */
public final class OverwriteOption {
  @Option(
      names = "--overwrite",
      description = "Replace a file that would otherwise be kept, since it may hold your work.")
  private boolean overwrite;

  public boolean isGiven() {
    return overwrite;
  }

  /** A file whose name the user gave. */
  public Destination named(Path file) {
    return new Destination(file, overwrite ? Destination.Keeps.NOTHING : Destination.Keeps.WORK);
  }

  /** A file whose name we chose. */
  public Destination chosen(Path file) {
    return overwrite ? named(file) : new Destination(file, Destination.Keeps.ANY_OTHER_FILE);
  }

  /** What {@code -o} gave; or else this name, in the folder that it gave or beside the input. */
  public Destination destination(@Nullable Path given, Path input, String name) {
    if (given == null) {
      return chosen(input.resolveSibling(name));
    }
    return Files.isDirectory(given) ? chosen(given.resolve(name)) : named(given);
  }
}
