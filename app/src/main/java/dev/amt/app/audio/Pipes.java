package dev.amt.app.audio;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Decoders need to seek, so what comes through a pipe is first stored in a temporary file. */
final class Pipes {
  /** The most that a plain WAV file holds. It keeps an endless device from filling the disk. */
  private static final long MAX_BYTES = 4L << 30;

  private Pipes() {}

  static Path asRegularFile(Path file) throws IOException {
    boolean standardInput = file.toString().equals("-");
    if (!standardInput && Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      return file;
    }
    Path copy = Files.createTempFile("amt-", ".audio");
    copy.toFile().deleteOnExit();
    try (InputStream in = standardInput ? System.in : Files.newInputStream(file);
        OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        total += count;
        if (total > MAX_BYTES) {
          throw new IOException("more than 4 GB came through the pipe; amt live reads streams");
        }
        out.write(block, 0, count);
      }
    }
    return copy;
  }
}
