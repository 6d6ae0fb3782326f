package dev.amt.engine.internal.file;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Cancellation;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.stream.Analyzer;
import dev.amt.engine.internal.stream.HopCutter;
import dev.amt.engine.pcm.MonoMixer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * The first half of the file driver: it runs the model over a recording, on as many threads as it
 * is given. The activations go to a {@link Decoding}, or wait in a {@link FrameFile}.
 */
public final class FileDriver<T extends FrameSink> {
  /** So much audio waits for the frames that a {@link Decoding} holds back. */
  public static final int HISTORY_SECONDS = Foresight.SECONDS + 8;

  private final SampleHistory audio;
  private final Analyzer analyzer;
  private final T sink;
  private final HopCutter cutter;
  private final DoubleConsumer secondsDone;
  private final Consumer<ActivationFrame> out = this::accept;

  /**
   * Makes a driver for one recording.
   *
   * @param parts those that the sink wants activations of
   * @param secondsDone hears how much of it has been analysed, and may throw to stop the work
   */
  public FileDriver(
      Settings settings,
      List<Part> parts,
      double sampleRate,
      int channels,
      int threads,
      FrameSink.Factory<T> sinks,
      DoubleConsumer secondsDone) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    this.secondsDone = secondsDone;
    MonoMixer.checkChannel(settings.channel(), Math.max(1, channels));
    analyzer = Methods.forRecording(settings, parts, threads);
    audio = new SampleHistory(HISTORY_SECONDS * Clock.RATE + analyzer.heldFrames() * Clock.HOP);
    cutter = new HopCutter(sampleRate, channels, audio, this::hop);

    cutter.listenTo(settings.channel());
    sink = sinks.create(settings, analyzer.outputs(), audio);
  }

  /** Has {@code recording} push all its samples, and returns the sink when that has every frame. */
  public T run(Consumer<HopCutter> recording) {
    try {
      recording.accept(cutter);
      cutter.drain(analyzer.outputs().delayFrames() + sink.endAt(cutter.seconds()));
      analyzer.flush(out);
      return sink;
    } finally {
      analyzer.close();
    }
  }

  private void hop() {
    Cancellation.check();
    analyzer.hop(audio, out);
  }

  private void accept(ActivationFrame frame) {
    sink.accept(frame);
    secondsDone.accept(Math.min(cutter.seconds(), Clock.seconds((double) frame.first().index)));
  }
}
