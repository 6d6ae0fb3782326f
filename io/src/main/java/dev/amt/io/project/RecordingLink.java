package dev.amt.io.project;

import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Where the recording of a {@link Project} is.
 *
 * @param bytes its size, to tell it from another file of the same name; 0 if unknown
 * @param channel the one that was transcribed, counted from 0; empty for all
 */
public record RecordingLink(Path file, long bytes, OptionalInt channel) {
  /** Links to a file as it is now, by its absolute path. */
  public static RecordingLink to(Path file, OptionalInt channel) {
    return new RecordingLink(file.toAbsolutePath().normalize(), file.toFile().length(), channel);
  }
}
