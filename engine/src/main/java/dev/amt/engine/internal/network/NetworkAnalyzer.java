package dev.amt.engine.internal.network;

import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.stream.Analyzer;
import java.util.List;
import java.util.function.Consumer;

/** The default method: the front end and the networks, a hop at a time. */
public final class NetworkAnalyzer implements Analyzer {
  // Threads that share a stream hold tens of megabytes, which a small heap needs for the notes.
  private static final long HEAP_PER_THREAD = 48L << 20;

  private final HopReader reader;
  private final Networks networks;

  private final HopReader.Hop hop = new HopReader.Hop();

  private NetworkAnalyzer(Settings settings, List<Part> parts) {
    networks = new Networks(settings, parts);
    reader = new HopReader(settings, parts);
  }

  /** Makes an analyzer that uses up to {@code threads} threads, the caller's included. */
  public static Analyzer create(Settings settings, List<Part> parts, int threads) {
    int affordable = (int) Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD);
    return affordable > 1 && settings.preset() != Preset.DRUMS
        ? new ParallelAnalyzer(settings, parts, affordable)
        : new NetworkAnalyzer(settings, parts);
  }

  @Override
  public void hop(SampleHistory audio, Consumer<ActivationFrame> out) {
    reader.read(audio, hop);
    out.accept(networks.step(hop));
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
