package dev.amt.engine.internal.network;

import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.network.HopReader.Hop;
import dev.amt.engine.internal.stream.Analyzer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The default method on one thread: the front end and the networks. */
public final class NetworkAnalyzer implements Analyzer {

  // Threads that share a stream hold tens of megabytes, which a small heap needs for the notes.
  private static final long HEAP_PER_THREAD = 48L << 20;

  private final HopReader reader;
  private final Networks networks;
  private final Hop[] hops;
  private int count;

  private NetworkAnalyzer(Settings settings, List<Part> parts, int batchFrames) {
    networks = new Networks(settings, parts, batchFrames);
    reader = new HopReader(settings, parts, batchFrames);
    hops = Stream.generate(Hop::new).limit(batchFrames).toArray(Hop[]::new);
  }

  /** Makes an analyzer that holds no frame back. */
  public static Analyzer forStream(Settings settings) {
    // A stream stays on the channel that it began with, so only its preset can ask for parts.
    return new NetworkAnalyzer(settings, ModelOutputs.partsOf(settings.preset()), 1);
  }

  /** Makes one that works in batches, on up to {@code threads} threads, the caller's included. */
  public static Analyzer forRecording(Settings settings, List<Part> parts, int threads) {
    int affordable = (int) Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD);
    return affordable > 1 && settings.preset() != Preset.DRUMS
        ? new ParallelAnalyzer(settings, parts, affordable)
        : new NetworkAnalyzer(settings, parts, Networks.BATCH_FRAMES);
  }

  @Override
  public void hop(SampleHistory audio, Consumer<ActivationFrame> out) {
    reader.read(audio, hops[count++]);
    if (count == hops.length) {
      flush(out);
    }
  }

  @Override
  public void flush(Consumer<ActivationFrame> out) {
    int read = count;
    count = 0;
    reader.complete(hops, 0, read);
    networks.run(hops, 0, read, out);
  }

  @Override
  public int heldFrames() {
    return hops.length - 1;
  }

  @Override
  public ModelOutputs outputs() {
    return networks.outputs;
  }

  @Override
  public void update(Settings settings) {
    reader.update(settings);
  }
}
