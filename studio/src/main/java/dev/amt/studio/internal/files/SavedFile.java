package dev.amt.studio.internal.files;

import dev.amt.io.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A project's own file, as it was when the document was read from it or saved to it.
 *
 * @param fingerprint empty if that is not known
 */
record SavedFile(Path path, String fingerprint) {
  static SavedFile asItIs(Path path) {
    return new SavedFile(
        path.toAbsolutePath(), Files.isRegularFile(path) ? Fingerprint.of(path) : "");
  }

  /** Whether writing to a target would replace what somebody else has since put in this file. */
  boolean hasChangedAt(Path target) throws IOException {
    return Files.exists(path)
        && Files.exists(target)
        && Files.isSameFile(path, target)
        && !fingerprint.equals(asItIs(path).fingerprint);
  }
}
