package dev.amt.engine.internal.file;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a recording's activations in a temporary file, which is gone when it is closed or the
 * process ends. Each record has the same size: a frame, and the hop that completed it. Once it is
 * filled, any thread may read it.
 */
public final class FrameFile implements FrameSink, AutoCloseable {
  // More than any decoder waits for.
  private static final int PADDING_FRAMES = 64;
  private static final int CACHED_FRAMES = 512;

  /** A frame, the newest samples that the model had heard, and room for their record. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Entry(ActivationFrame frame, float[] hop, ByteBuffer bytes) {}

  public final Settings settings;
  public final ModelOutputs outputs;
  private final FileChannel file;
  private final ByteBuffer entry;
  private final float[] hop = new float[Clock.HOP];
  private @Nullable SampleHistory audio;
  private int size;
  private double seconds;

  // Guarded by this object's monitor.
  private final Map<Integer, Entry> cached = new LinkedHashMap<>(2 * CACHED_FRAMES, 1, true);

  /** The arguments are those of a {@link FrameSink.Factory}. */
  public FrameFile(Settings settings, ModelOutputs outputs, SampleHistory audio) {
    this.settings = settings;
    this.outputs = outputs;
    this.audio = audio;
    entry = entry().bytes;
    try {
      file =
          FileChannel.open(
              Files.createTempFile("amt-", ".frames"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void accept(ActivationFrame frame) {
    Objects.requireNonNull(audio).read((long) size++ * Clock.HOP, hop, hop.length);
    frame.write(entry.clear());
    entry.asFloatBuffer().put(hop);
    try {
      for (entry.clear(); entry.hasRemaining(); ) {
        file.write(entry);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public int endAt(double endSeconds) {
    seconds = endSeconds;
    return PADDING_FRAMES;
  }

  /** Lets go of the audio, once every frame is here. */
  public FrameFile filled() {
    audio = null;
    return this;
  }

  /** Returns the length of the recording. */
  public double seconds() {
    return seconds;
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns the number of the entry that holds the frame with this {@link Frame#index}. */
  public long numberOf(long frame) {
    return frame + outputs.delayFrames() - 1;
  }

  /** Returns an entry, which must not be changed. */
  public synchronized Entry get(int number) {
    Entry found = cached.computeIfAbsent(number, at -> read(at, entry()));
    if (cached.size() > CACHED_FRAMES) {
      cached.remove(cached.keySet().iterator().next());
    }
    return found;
  }

  /** Returns an entry to {@link #read} into. */
  public Entry entry() {
    ActivationFrame frame = new ActivationFrame(outputs);
    return new Entry(
        frame,
        new float[Clock.HOP],
        ByteBuffer.allocate(frame.bytes + Float.BYTES * Clock.HOP).order(ByteOrder.nativeOrder()));
  }

  /** Overwrites an entry with the one of this number, and returns it. */
  public Entry read(int number, Entry into) {
    ByteBuffer bytes = into.bytes.clear();
    try {
      while (file.read(bytes, (long) number * bytes.capacity() + bytes.position()) > 0) {}
    } catch (IOException e) {
      throw failure(e);
    }
    into.frame.read(bytes.flip());
    bytes.asFloatBuffer().get(into.hop);
    return into;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "cannot keep the analysis on disk: " + cause.getMessage(), cause);
  }
}
