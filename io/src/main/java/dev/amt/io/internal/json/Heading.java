package dev.amt.io.internal.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What every version of a stored format has. It is read first, since a later one may hold anything.
 */
public record Heading(@Nullable String format, @Nullable Integer version) {
  /**
   * Refuses another format, and a version above the newest.
   *
   * @param kind what users call such a file
   */
  public void check(String wanted, int newest, String kind) throws IOException {
    if (!wanted.equals(format)) {
      throw new IOException("not a " + kind);
    }
    if (version == null || version < 1) {
      throw new IllegalArgumentException("it has no version");
    }
    if (version > newest) {
      throw new IOException(
          "the "
              + kind
              + " is of version "
              + version
              + ", and this release reads up to "
              + newest
              + "; open it with a newer one");
    }
  }
}
