package dev.amt.io;

import java.nio.file.Path;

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
    /** The two channels cancel when they are mixed; an {@link Excerpt} of one does not. */
    CHANNELS_CANCEL,
    /** The recording ends before the {@link Excerpt} starts. */
    ENDS_BEFORE_EXCERPT,
    /** The recording needs a temporary copy, and is too long for one. */
    TOO_LONG_TO_COPY,
    /** The output is also an input. */
    OUTPUT_IS_INPUT
  }

  /** Returns "FILE: reason". */
  @Override
  public String toString() {
    return file + ": " + reason;
  }
}
