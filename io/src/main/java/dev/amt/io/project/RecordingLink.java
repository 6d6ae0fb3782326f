package dev.amt.io.project;

import dev.amt.io.Fingerprint;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where the recording of a {@link Project} is, and what tells it from another file of its name.
 *
 * @param bytes its size; 0 if unknown
 * @param fingerprint its {@link Fingerprint}; projects before version 3 have none
 */
public record RecordingLink(Path file, long bytes, Optional<String> fingerprint) {
  /** Links to a file as it is now, which it reads to its end. */
  public static RecordingLink to(Path file) {
    return new RecordingLink(
        file.toAbsolutePath().normalize(),
        file.toFile().length(),
        Optional.of(Fingerprint.of(file)));
  }

  /** Returns whether another file is known to hold something else than this one did. */
  public boolean differsFrom(RecordingLink other) {
    return (bytes > 0 && other.bytes > 0 && bytes != other.bytes)
        || (fingerprint.isPresent()
            && other.fingerprint.isPresent()
            && !fingerprint.equals(other.fingerprint));
  }
}
