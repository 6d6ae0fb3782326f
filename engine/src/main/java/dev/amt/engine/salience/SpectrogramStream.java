package dev.amt.engine.salience;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.FrameStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Turns samples into a spectrogram on the scale of pitch. Long windows part the low notes and short
 * ones keep the high notes' attacks sharp; all are centred on the time of their frame.
 */
public final class SpectrogramStream implements AutoCloseable {
  /** The time from one frame to the next, here and in the engine's other streams. */
  public static final double FRAME_SECONDS = Clock.HOP_SECONDS;

  private static final int SIZE = Spectrum.MAX_SIZE;

  /** The longest window serves up to here, and each shorter one is reached so many keys higher. */
  private static final double LONG_WINDOW_PITCH = 48;

  private static final double KEYS_PER_WINDOW = 15;

  private final FrameStream frames;

  private SpectrogramStream(
      double sampleRate, int channels, Consumer<DoubleUnaryOperator> listener) {
    List<Spectrum> spectra =
        IntStream.of(SIZE, SIZE / 2, SIZE / 4).mapToObj(SpectrogramStream::centred).toList();
    frames =
        new FrameStream(
            sampleRate,
            channels,
            SIZE / 2,
            (audio, seconds) -> {
              float[][] magnitudes =
                  spectra.stream().map(s -> s.magnitudes(audio)).toArray(float[][]::new);
              listener.accept(pitch -> blend(magnitudes, pitch));
            });
  }

  /**
   * Makes a stream; rate and channels are those of {@link SalienceStream#create}.
   *
   * @param listener is given each frame, the first at time 0, as the amplitude at any MIDI pitch.
   *     That function holds only until the listener returns
   */
  public static SpectrogramStream create(
      double sampleRate, int channels, Consumer<DoubleUnaryOperator> listener) {
    return new SpectrogramStream(sampleRate, channels, listener);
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

  private static Spectrum centred(int length) {
    float[] window = new float[SIZE];
    System.arraycopy(Spectrum.window(length, length / 2), 0, window, (SIZE - length) / 2, length);
    return new Spectrum(window, SIZE);
  }

  private static double blend(float[][] magnitudes, double pitch) {
    double position = Math.max(0, Math.min(1.999, (pitch - LONG_WINDOW_PITCH) / KEYS_PER_WINDOW));
    int longer = (int) position;
    double bin = Pitches.hertz(pitch) * SIZE / Clock.RATE;
    double from = interpolate(magnitudes[longer], bin);
    return from + (position - longer) * (interpolate(magnitudes[longer + 1], bin) - from);
  }

  private static double interpolate(float[] magnitudes, double bin) {
    int below = (int) bin;
    return below >= magnitudes.length - 1
        ? 0
        : magnitudes[below] + (bin - below) * (magnitudes[below + 1] - magnitudes[below]);
  }
}
