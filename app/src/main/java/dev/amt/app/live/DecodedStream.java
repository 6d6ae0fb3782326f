package dev.amt.app.live;

import dev.amt.app.audio.AudioSource;
import java.io.InputStream;
import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A recording as a Java Sound stream of floats. */
final class DecodedStream extends InputStream {
  private static final int BLOCK_FRAMES = 1024;

  private final AudioSource source;
  private final float[] samples;
  private final ByteBuffer bytes;
  private boolean closed;

  private DecodedStream(AudioSource source) {
    this.source = source;
    samples = new float[BLOCK_FRAMES * source.channels()];
    bytes = ByteBuffer.allocate(samples.length * Float.BYTES).limit(0);
  }

  static AudioInputStream of(AudioSource source) {
    float rate = (float) source.sampleRate();
    int channels = source.channels();
    AudioFormat format =
        new AudioFormat(
            AudioFormat.Encoding.PCM_FLOAT,
            rate,
            Float.SIZE,
            channels,
            Float.BYTES * channels,
            rate,
            true);
    return new AudioInputStream(new DecodedStream(source), format, AudioSystem.NOT_SPECIFIED);
  }

  @Override
  public synchronized int read() {
    return fill() ? bytes.get() & 0xFF : -1;
  }

  @Override
  public synchronized int read(byte[] into, int offset, int length) {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  private boolean fill() {
    if (!bytes.hasRemaining() && !closed) {
      int count = source.read(samples) * source.channels();
      bytes.clear().asFloatBuffer().put(samples, 0, count);
      bytes.limit(count * Float.BYTES);
    }
    return bytes.hasRemaining();
  }

  /** Synchronized, since a native decoder must not be freed in the middle of a read. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      source.close();
    }
  }
}
