package dev.amt.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What is wrong with a file, as a warning or in a {@link FileException}.
 *
 * @param kind lets a program suggest a cure in its own words
 * @param reason in plain words, without the file's name
 */
public record FileProblem(Path file, Kind kind, String reason) {
  /** The problems that have a cure of their own. Later releases may add some. */
  public enum Kind {
    /** The reason says all there is to say. */
    OTHER,
    /** It gave no notes, and stays below the noise gate. */
    TOO_QUIET,
    /** It gave no notes, though it has sound, which may lie outside the range of keys. */
    OUT_OF_RANGE,
    /** The recording ends before the {@link Excerpt} starts. */
    ENDS_BEFORE_EXCERPT,
    /** The recording needs a temporary copy, and is too long for one. */
    TOO_LONG_TO_COPY,
    /** The output is also an input. */
    OUTPUT_IS_INPUT,
    /** The output exists and may hold somebody's work, so it was not replaced. */
    OUTPUT_IS_KEPT
  }

  /** Returns a warning that a format leaves out these things, if there are any. */
  public static Optional<FileProblem> leftOut(Path file, String format, List<String> things) {
    return things.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FileProblem(
                file,
                Kind.OTHER,
                "the " + format + " file leaves out " + String.join("; ", things)));
  }

  /** Returns "FILE: reason". */
  @Override
  public String toString() {
    return file + ": " + reason;
  }
}
