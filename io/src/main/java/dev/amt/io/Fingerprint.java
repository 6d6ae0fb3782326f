package dev.amt.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Tells the content of one file from another's, whatever their names and dates. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Returns the CRC-32C of all the file's bytes, such as "crc32c:e3069283". */
  public static String of(Path file) {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      in.transferTo(OutputStream.nullOutputStream());
      return "crc32c:%08x".formatted(in.getChecksum().getValue());
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }
}
