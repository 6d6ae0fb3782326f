package dev.amt.io.internal.audio;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The temporary files of one recording, for what the decoders cannot read where it is. */
public final class TemporaryCopies implements Closeable {
  /** The most that a plain WAV file holds. It keeps an endless device from filling the disk. */
  private static final long MAX_BYTES = 4L << 30;

  /** The copy would pass the limit. */
  public static final class TooLongException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLongException() {
      super("it is over 4 GB and needs a temporary copy");
    }
  }

  private final List<Path> copies = new ArrayList<>();

  /** The file itself, or all that comes through it if it is a pipe: decoders need to seek. */
  public Path seekable(Path file) throws IOException {

    if (Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      return file;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return store(in);
    }
  }

  /** The bytes of a file from one place up to another. */
  Path part(Path file, long start, long end) throws IOException {
    if (end - start > MAX_BYTES) {
      throw new TooLongException();
    }
    Path copy = empty();
    try (FileChannel in = FileChannel.open(file);
        FileChannel out = FileChannel.open(copy, StandardOpenOption.WRITE)) {
      out.transferFrom(in.position(start), 0, end - start);
    }
    return copy;
  }

  Path empty() throws IOException {
    Path copy = Files.createTempFile("amt-", ".audio");
    copy.toFile().deleteOnExit();
    copies.add(copy);
    return copy;
  }

  /** All that comes through a stream. */
  public Path store(InputStream in) throws IOException {
    Path copy = empty();
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        total += count;
        if (total > MAX_BYTES) {
          throw new TooLongException();
        }
        out.write(block, 0, count);
      }
    }
    return copy;
  }

  @Override
  public void close() {
    copies.forEach(copy -> copy.toFile().delete());
  }
}
