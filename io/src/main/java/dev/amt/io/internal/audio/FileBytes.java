package dev.amt.io.internal.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Reads at any position of a file, so that tags and cover art are passed over unread. */
final class FileBytes implements Closeable {
  private final FileChannel channel;
  private final Path path;
  private final long size;

  FileBytes(Path file) throws IOException {
    channel = FileChannel.open(file);
    size = channel.size();
    path = file;
  }

  Path path() {
    return path;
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
