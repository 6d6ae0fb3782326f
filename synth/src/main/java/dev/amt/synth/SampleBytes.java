package dev.amt.synth;

import dev.amt.synth.internal.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Samples as endless little-endian floats. */
final class SampleBytes extends InputStream {
  private final Samples samples;
  private final float[] block = new float[2048];
  private final ByteBuffer bytes =
      ByteBuffer.allocate(block.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);

  SampleBytes(Samples samples) {
    this.samples = samples;
  }

  @Override
  public int read() throws IOException {
    fill();
    return Byte.toUnsignedInt(bytes.get());
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    fill();
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  private void fill() throws IOException {
    if (!bytes.hasRemaining()) {
      samples.read(block, block.length);
      bytes.clear().asFloatBuffer().put(block);
    }
  }

  @Override
  public void close() throws IOException {
    samples.close();
  }
}
