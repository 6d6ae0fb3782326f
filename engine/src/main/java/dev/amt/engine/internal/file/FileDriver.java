package dev.amt.engine.internal.file;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Cancellation;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.network.BandFinder;
import dev.amt.engine.internal.stream.Analyzer;
import dev.amt.engine.internal.stream.HopCutter;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The first half of the file driver: it chooses the model for a recording, and runs it on as many
 * threads as it is given. The activations go to a {@link Decoding}, or wait in a {@link FrameFile}.
 */
public final class FileDriver<T extends FrameSink> {
  // The audio waits here while the model is chosen, and while threads work ahead.
  private static final int HISTORY_SECONDS = BandFinder.MOST_SECONDS + 20;

  private final SampleHistory audio = new SampleHistory(HISTORY_SECONDS * Clock.RATE);
  // The same audio, as far as the model has had it.
  private final SampleHistory heard = new SampleHistory(Clock.RATE);
  private final float[] hop = new float[Clock.HOP];
  private final Settings settings;
  private final int threads;
  private final FrameSink.Factory<T> sinks;
  private final DoubleConsumer secondsDone;
  private final HopCutter cutter;
  private final @Nullable BandFinder finder;
  private @Nullable Model model;

  /** The model that was chosen, and where its frames go. */
  private final class Model implements Consumer<ActivationFrame> {
    final Analyzer analyzer;
    final T sink;

    Model(Settings chosen) {
      analyzer = Methods.create(chosen, threads);
      sink = sinks.create(chosen, analyzer.outputs(), audio);
    }

    @Override
    public void accept(ActivationFrame frame) {
      sink.accept(frame);
      secondsDone.accept(Math.min(cutter.seconds(), Clock.seconds((double) frame.first().index)));
    }
  }

  /**
   * Makes a driver for one recording.
   *
   * @param secondsDone hears how much of it has been analysed, and may throw to stop the work
   */
  public FileDriver(
      Settings settings,
      double sampleRate,
      int channels,
      int threads,
      FrameSink.Factory<T> sinks,
      DoubleConsumer secondsDone) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    this.settings = settings;
    this.threads = threads;
    this.sinks = sinks;
    this.secondsDone = secondsDone;
    cutter = new HopCutter(sampleRate, channels, audio, this::hop);
    finder = BandFinder.appliesTo(settings) ? new BandFinder(settings) : null;
  }

  /** Has {@code recording} push all its samples, and returns the sink when that has every frame. */
  public T run(Consumer<HopCutter> recording) {
    try {
      recording.accept(cutter);
      Model last = catchUp();
      cutter.drain(last.analyzer.outputs().delayFrames() + last.sink.endAt(cutter.seconds()));
      last.analyzer.flush(last);
      return last.sink;
    } finally {
      if (model != null) {
        model.analyzer.close();
      }
    }
  }

  private void hop() {
    Cancellation.check();
    if (model != null || finder == null || finder.hop(audio)) {
      catchUp();
    }
  }

  private Model catchUp() {
    Model chosen = model != null ? model : new Model(finder == null ? settings : finder.verdict());
    model = chosen;
    while (heard.end() < audio.end()) {
      Cancellation.check();
      audio.read(heard.end(), hop, hop.length);
      heard.append(hop, 0, hop.length);
      chosen.analyzer.hop(heard, chosen);
    }
    return chosen;
  }
}
