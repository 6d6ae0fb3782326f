package dev.amt.app.check;

import dev.amt.app.cli.UserError;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Mono sound that can be read from any position. It lives in a temporary file, so that memory does
 * not grow with its length. Any thread may read it; outside its ends, and once closed, it is
 * silent.
 */
public final class Tape implements AutoCloseable {
  static final int BLOCK_FRAMES = 8192;

  /** Takes the first {@code count} samples of an array that will be reused. */
  public interface Sink {
    void accept(float[] samples, int count);
  }

  /** Fills the start of the array, and returns how many samples it gave: 0 at the end. */
  public interface Source {
    int read(float[] samples) throws IOException;
  }

  private final int sampleRate;
  private final Path path;
  // This object's monitor guards the file's position, the buffer and the closed flag.
  private final RandomAccessFile file;
  private final ByteBuffer bytes =
      ByteBuffer.allocate(BLOCK_FRAMES * Float.BYTES).order(ByteOrder.nativeOrder());
  private boolean closed;
  private long frames;
  private float peak;
  private double power;

  private Tape(int sampleRate) throws IOException {
    this.sampleRate = sampleRate;
    path = Files.createTempFile("amt-", ".tape");
    file = new RandomAccessFile(path.toFile(), "rw");
    // Unix keeps an open file without its name, so not even a crash leaves one behind.
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }

  /** Records all that a source gives. */
  public static Tape record(int sampleRate, Source source) {
    try {
      Tape tape = new Tape(sampleRate);
      try {
        tape.fill(source);
        return tape;
      } catch (IOException | RuntimeException e) {
        tape.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void fill(Source source) throws IOException {
    Loudness loudness = new Loudness(sampleRate);
    float[] block = new float[BLOCK_FRAMES];
    for (int count = source.read(block); count > 0; count = source.read(block)) {
      loudness.add(block, count);
      for (int i = 0; i < count; i++) {
        peak = Math.max(peak, Math.abs(block[i]));
      }
      bytes.asFloatBuffer().put(block, 0, count);
      file.write(bytes.array(), 0, count * Float.BYTES);
      frames += count;
    }
    power = loudness.power();
  }

  public int sampleRate() {
    return sampleRate;
  }

  public long frames() {
    return frames;
  }

  public double seconds() {
    return (double) frames / sampleRate;
  }

  /** The largest sample. */
  public float peak() {
    return peak;
  }

  /** The loudness, as a mean square. */
  double power() {
    return power;
  }

  /** Puts up to 8,192 samples, from a position on, at the start of the array. */
  public synchronized void read(long position, float[] into, int count) {
    if (position < 0) {
      int silent = (int) Math.min(count, -position);
      read(0, into, count - silent);
      System.arraycopy(into, 0, into, silent, count - silent);
      Arrays.fill(into, 0, silent, 0);
      return;
    }
    int held = closed ? 0 : (int) Math.max(0, Math.min(count, frames - position));
    if (held > 0) {
      try {
        file.seek(position * Float.BYTES);
        file.readFully(bytes.array(), 0, held * Float.BYTES);
      } catch (IOException e) {
        throw failure(e);
      }
      bytes.asFloatBuffer().get(into, 0, held);
    }
    Arrays.fill(into, held, count, 0);
  }

  /** Plays the whole tape into a sink. The progress, from 0 to 1, may throw to stop it. */
  public void play(Sink sink, DoubleConsumer progress) {
    float[] block = new float[BLOCK_FRAMES];
    for (long position = 0; position < frames; position += BLOCK_FRAMES) {
      progress.accept((double) position / frames);
      int count = (int) Math.min(BLOCK_FRAMES, frames - position);
      read(position, block, count);
      sink.accept(block, count);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      file.close();
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UserError failure(IOException e) {
    String folder = System.getProperty("java.io.tmpdir");
    return new UserError(folder + ": cannot keep sound here: " + UserError.reason(e), e);
  }
}
