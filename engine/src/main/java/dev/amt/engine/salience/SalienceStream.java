package dev.amt.engine.salience;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.methods.common.FrameStream;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.klapuri.Klapuri;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Turns samples into one {@link Salience} every 16 ms.
 *
 * <pre>{@code
 * try (SalienceStream stream = SalienceStream.create(44100, 2, s -> plot(s.seconds(), s.at(69)))) {
 *   stream.push(samples, 0, samples.length);
 * }
 * }</pre>
 */
public final class SalienceStream implements AutoCloseable {
  private final FrameStream frames;

  private SalienceStream(double sampleRate, int channels, Consumer<Salience> listener) {
    MethodSetup setup = new MethodSetup(Settings.defaults());
    Klapuri method = new Klapuri(setup);
    frames =
        new FrameStream(
            sampleRate,
            channels,
            setup.delaySamples(),
            (audio, seconds) -> {
              float[] points = method.salience(audio);
              listener.accept(new Salience(seconds, method.levelDb(), points));
            });
  }

  /**
   * Makes a stream that calls {@code listener} on the pushing thread.
   *
   * @param sampleRate from 1,000 to 1,536,000 Hz
   * @param channels from 1 to 256; they are mixed to mono
   */
  public static SalienceStream create(
      double sampleRate, int channels, Consumer<Salience> listener) {
    return new SalienceStream(sampleRate, channels, Objects.requireNonNull(listener));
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
