package dev.amt.engine.pcm;

import dev.amt.engine.SampleSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** A {@link SampleSource} as a stream of bytes. Closing the stream closes the source. */
public final class SampleBytes extends InputStream {
  private static final int BLOCK_FRAMES = 1024;

  private final SampleSource source;
  private final PcmFormat format;
  private final float[] block;
  private final ByteBuffer bytes;

  /** Takes a format that {@link PcmFormat#encode} writes. */
  public SampleBytes(SampleSource source, PcmFormat format) {
    this.source = source;
    this.format = format;
    block = new float[BLOCK_FRAMES * source.channels()];
    bytes = ByteBuffer.allocate(block.length * format.bytesPerSample()).limit(0);
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(bytes.get()) : -1;
  }

  /** Asks the source for one block at most, so that a live one is not run ahead. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    if (!bytes.hasRemaining()) {
      try {
        int count = source.read(block) * source.channels();
        bytes.clear().limit(format.encode(block, 0, count, bytes.array()));
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    return bytes.hasRemaining();
  }

  @Override
  public void close() {
    source.close();
  }
}
