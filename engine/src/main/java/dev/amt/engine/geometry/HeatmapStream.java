package dev.amt.engine.geometry;

import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.methods.common.FrameStream;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.geometric.Geometric;
import java.util.Objects;
import java.util.function.Consumer;

/** Turns samples into one {@link Heatmap} every 16 ms. */
public final class HeatmapStream implements AutoCloseable {
  private final FrameStream frames;

  private HeatmapStream(
      double sampleRate, int channels, double tuningHz, Consumer<Heatmap> listener) {
    MethodSetup setup = new MethodSetup(Settings.defaults().withTuningHz(tuningHz));
    Geometric method = new Geometric(setup);
    frames =
        new FrameStream(
            sampleRate,
            channels,
            setup.delaySamples(),
            (audio, seconds) ->
                listener.accept(new Heatmap(seconds, method.amplitudes(audio, tuningHz))));
  }

  /**
   * Makes a stream for A = 440 Hz that calls {@code listener} on the pushing thread.
   *
   * @param sampleRate from 1,000 to 1,536,000 Hz
   * @param channels from 1 to 256; they are mixed to mono
   */
  public static HeatmapStream create(double sampleRate, int channels, Consumer<Heatmap> listener) {
    return create(sampleRate, channels, Pitches.STANDARD_TUNING_HZ, listener);
  }

  /** Makes a stream for an instrument whose A4 is {@code tuningHz}, from 390 to 495 Hz. */
  public static HeatmapStream create(
      double sampleRate, int channels, double tuningHz, Consumer<Heatmap> listener) {
    return new HeatmapStream(sampleRate, channels, tuningHz, Objects.requireNonNull(listener));
  }

  /** Takes {@code length} interleaved samples, with full scale at 1. */
  public void push(float[] samples, int offset, int length) {
    frames.push(samples, offset, length);
  }

  /** Ends the stream, and delivers its last moments. Idempotent. */
  @Override
  public void close() {
    frames.close();
  }
}
