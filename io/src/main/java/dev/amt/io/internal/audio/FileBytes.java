package dev.amt.io.internal.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Reads at any position of a file, so that tags and cover art are passed over unread. */
public final class FileBytes implements Closeable {
  /** The most that a plain WAV file holds. It keeps an endless device from filling the disk. */
  private static final long MAX_COPY_BYTES = 4L << 30;

  /** The copy of a stream would pass the limit. */
  public static final class TooLongException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLongException() {
      super("it is over 4 GB and needs a temporary copy");
    }
  }

  private final FileChannel channel;
  private final @Nullable Path path;
  private final long size;

  private FileBytes(FileChannel channel, @Nullable Path path) throws IOException {
    this.channel = channel;
    this.path = path;
    size = channel.size();
  }

  /** The file itself, or all that comes through it if it is a pipe: decoders need to seek. */
  public static FileBytes open(Path file) throws IOException {
    if (Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      return new FileBytes(FileChannel.open(file), file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return store(in);
    }
  }

  /**
   * All that comes through a stream, in a file that even a killed process does not leave behind. An
   * interrupt closes the stream, which ends a wait for it.
   */
  public static FileBytes store(InputStream in) throws IOException {
    FileChannel copy =
        FileChannel.open(
            Files.createTempFile("amt-", ".audio"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      ReadableByteChannel source = Channels.newChannel(in);
      for (ByteBuffer block = ByteBuffer.allocate(1 << 16); source.read(block.clear()) >= 0; ) {
        for (block.flip(); block.hasRemaining(); ) {
          copy.write(block);
        }
        if (copy.position() > MAX_COPY_BYTES) {
          throw new TooLongException();
        }
      }
      return new FileBytes(copy, null);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /** Where another program can read it. A stream is written to {@code copy} for that. */
  Path pathOrCopy(Path copy) throws IOException {
    if (path != null) {
      return path.toAbsolutePath();
    }
    Files.copy(Channels.newInputStream(channel.position(0)), copy);
    return copy;
  }

  long size() {
    return size;
  }

  /** Fills the buffer as far as the file goes. */
  void read(long position, ByteBuffer buffer) throws IOException {
    while (buffer.hasRemaining() && channel.read(buffer, position + buffer.position()) >= 0) {
      // A channel may deliver less than there is.
    }
  }

  /** Exactly so many bytes of a header. */
  ByteBuffer header(long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    read(position, buffer);
    if (buffer.hasRemaining()) {
      throw new IOException("it ends in the middle of its header");
    }
    return buffer.flip();
  }

  /** Up to so many bytes, one character each. */
  String text(long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    read(position, buffer);
    return new String(bytes, 0, buffer.position(), ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
