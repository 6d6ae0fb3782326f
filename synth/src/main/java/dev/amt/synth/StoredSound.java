package dev.amt.synth;

import dev.amt.engine.SampleSource;
import dev.amt.engine.TemporaryFiles;
import dev.amt.engine.pcm.MonoMixer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/**
 * Mono sound that can be read from any position. It lives in a temporary file, so that memory does
 * not grow with its length. Any thread may read it; outside its ends, and once closed, it is
 * silent.
 */
public final class StoredSound implements AutoCloseable {
  static final int BLOCK_FRAMES = 8192;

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

  private StoredSound(int sampleRate) throws IOException {
    this.sampleRate = sampleRate;
    path = Files.createTempFile(TemporaryFiles.PREFIX, ".sound");
    file = new RandomAccessFile(path.toFile(), "rw");
    // Unix keeps an open file without its name, so not even a crash leaves one behind.
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }

  /**
   * Reads a source to its end, and keeps it mixed to mono.
   *
   * @throws UncheckedIOException if the temporary folder cannot take it
   */
  public static StoredSound of(SampleSource source) {
    StoredSound sound;
    try {
      sound = new StoredSound((int) Math.round(source.sampleRate()));
    } catch (IOException e) {
      throw failure(e);
    }
    try {
      LoudnessMeter loudness = new LoudnessMeter(sound.sampleRate);
      MonoMixer mixer = new MonoMixer(source.sampleRate(), source.channels());
      source.pushTo(
          (samples, offset, length) -> {
            int count = mixer.mix(samples, offset, length, samples);
            loudness.add(samples, count);
            sound.append(samples, count);
          });
      sound.power = loudness.power();
      return sound;
    } catch (RuntimeException e) {
      sound.close();
      throw e;
    }
  }

  private void append(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      peak = Math.max(peak, Math.abs(samples[i]));
    }
    bytes.asFloatBuffer().put(samples, 0, count);
    try {
      file.write(bytes.array(), 0, count * Float.BYTES);
    } catch (IOException e) {
      throw failure(e);
    }
    frames += count;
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

  /** The whole sound from its start. The progress, from 0 to 1, may throw to stop the reader. */
  public SampleSource samples(DoubleConsumer progress) {
    return blocks(sampleRate, 1, frames, progress, this::read);
  }

  /** Puts so many frames, from a position on, at the start of the array. */
  interface BlockReader {
    void read(long position, float[] into, int count);
  }

  /** A source of so many frames, which reports how far it has been read. */
  static SampleSource blocks(
      int sampleRate, int channels, long frames, DoubleConsumer progress, BlockReader reader) {
    AtomicLong position = new AtomicLong();
    return SampleSource.of(
        sampleRate,
        channels,
        (double) frames / sampleRate,
        into -> {
          progress.accept((double) position.get() / Math.max(1, frames));
          int count =
              (int)
                  Math.min(Math.min(BLOCK_FRAMES, into.length / channels), frames - position.get());
          reader.read(position.getAndAdd(count), into, count);
          return count;
        });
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

  private static UncheckedIOException failure(IOException e) {
    String folder = System.getProperty("java.io.tmpdir");
    String reason =
        e instanceof FileSystemException ? "it is missing or read-only" : e.getMessage();
    return new UncheckedIOException(folder + ": cannot keep sound here: " + reason, e);
  }
}
