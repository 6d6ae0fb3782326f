package dev.amt.engine.profile;

import java.io.IOException;
import java.nio.file.Path;

/** What one instrument's notes look like. */
public final class InstrumentProfile {
  private InstrumentProfile() {}

  /** Reads a profile; the exception's message names the file and the cause. */
  public static InstrumentProfile read(Path file) throws IOException {
    throw new IOException(file + ": this build has no method that takes a profile");
  }
}
