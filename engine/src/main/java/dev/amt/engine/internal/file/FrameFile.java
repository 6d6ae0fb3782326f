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
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
  private static final int PAGE_FRAMES = 64;
  private static final int CACHED_PAGES = 8;

  /** A frame, and the newest samples that the model had heard. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Entry(ActivationFrame frame, float[] hop) {}

  public final Settings settings;
  public final ModelOutputs outputs;
  private final FileChannel file;
  private final ByteBuffer entry;
  private final float[] hop = new float[Clock.HOP];
  private @Nullable SampleHistory audio;
  private int size;
  private double seconds;

  // Guarded by this object's monitor.
  private final Map<Integer, List<Entry>> pages = new LinkedHashMap<>(2 * CACHED_PAGES, 1, true);

  /** The arguments are those of a {@link FrameSink.Factory}. */
  public FrameFile(Settings settings, ModelOutputs outputs, SampleHistory audio) {
    this.settings = settings;
    this.outputs = outputs;
    this.audio = audio;
    entry = ByteBuffer.allocate(new ActivationFrame(outputs).bytes + Float.BYTES * Clock.HOP);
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
    List<Entry> page = pages.computeIfAbsent(number / PAGE_FRAMES, this::read);
    if (pages.size() > CACHED_PAGES) {
      pages.remove(pages.keySet().iterator().next());
    }
    return page.get(number % PAGE_FRAMES);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private List<Entry> read(int page) {
    ByteBuffer bytes = ByteBuffer.allocate(PAGE_FRAMES * entry.capacity());
    try {
      file.position((long) page * bytes.capacity());
      while (file.read(bytes) > 0) {}
    } catch (IOException e) {
      throw failure(e);
    }
    List<Entry> entries = new ArrayList<>();
    for (bytes.flip(); bytes.hasRemaining(); ) {
      Entry next = new Entry(new ActivationFrame(outputs), new float[Clock.HOP]);
      next.frame().read(bytes);
      bytes.asFloatBuffer().get(next.hop());
      bytes.position(bytes.position() + Float.BYTES * Clock.HOP);
      entries.add(next);
    }
    return entries;
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "cannot keep the analysis on disk: " + cause.getMessage(), cause);
  }
}
