package dev.amt.engine;

import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.file.Decoding;
import dev.amt.engine.internal.file.FileDriver;
import java.nio.FloatBuffer;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;

/**
 * Sound that is read a block at a time: a file that is being decoded, a synthesizer, a mix.
 *
 * <pre>{@code
 * Performance played = source.transcribe(Settings.defaults(), 1);
 * }</pre>
 */
public interface SampleSource extends AutoCloseable {
  /** Takes interleaved samples from an array that will be reused. */
  @FunctionalInterface
  interface Sink {
    /** The arguments are those of {@link Transcriber#push(float[], int, int)}. */
    void push(float[] samples, int offset, int length);
  }

  /** Makes a source of a function that does what {@link #read} does. */
  static SampleSource of(double sampleRate, int channels, ToIntFunction<float[]> reader) {
    return of(sampleRate, channels, Double.POSITIVE_INFINITY, reader);
  }

  /** The same, with the {@link #expectedSeconds}. */
  static SampleSource of(
      double sampleRate, int channels, double seconds, ToIntFunction<float[]> reader) {
    return new SampleSource() {
      @Override
      public double expectedSeconds() {
        return seconds;
      }

      @Override
      public double sampleRate() {
        return sampleRate;
      }

      @Override
      public int channels() {
        return channels;
      }

      @Override
      public int read(float[] samples) {
        return reader.applyAsInt(samples);
      }
    };
  }

  /** Makes a source of interleaved samples that are at hand. */
  static SampleSource of(double sampleRate, int channels, float[] samples) {
    FloatBuffer left = FloatBuffer.wrap(samples);
    return of(
        sampleRate,
        channels,
        samples.length / (sampleRate * channels),
        block -> {
          int frames = Math.min(block.length, left.remaining()) / channels;
          left.get(block, 0, frames * channels);
          return frames;
        });
  }

  /** Returns the frames in a second. */
  double sampleRate();

  /** Returns the samples in a frame. */
  int channels();

  /** Returns about how long the sound is, or infinity. Only the speed of the work depends on it. */
  default double expectedSeconds() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Puts the next frames at the start of the array, interleaved and with full scale at 1.
   *
   * @return the number of frames, which may be fewer than fit; 0 at the end
   * @throws java.io.UncheckedIOException if the sound cannot be had
   */
  int read(float[] samples);

  /** Reads to the end, and hands each block to the sink. */
  default void pushTo(Sink sink) {
    float[] block = new float[4096 * channels()];
    for (int frames = read(block); frames > 0; frames = read(block)) {
      sink.push(block, 0, frames * channels());
    }
  }

  /**
   * Reads to the end and transcribes it on up to so many threads. Times count from here. Under
   * {@link Preset#AUTO}, each passage is transcribed with the preset that suits it.
   */
  default Performance transcribe(Settings settings, int threads) {
    return transcribe(settings, threads, seconds -> {});
  }

  /**
   * The same, with progress.
   *
   * @param secondsDone hears how much of the sound has been analysed, on the calling thread
   * @throws java.io.UncheckedIOException with an {@link java.io.InterruptedIOException} as its
   *     cause, soon after the calling thread is interrupted
   */
  default Performance transcribe(Settings settings, int threads, DoubleConsumer secondsDone) {
    KernelChoice.expect(expectedSeconds());
    return new FileDriver<>(
            settings,
            ModelOutputs.partsFor(settings),
            sampleRate(),
            channels(),
            threads,
            Decoding::new,
            secondsDone)
        .run(input -> pushTo(input::push))
        .finish();
  }

  /** Frees what the source holds, if anything. */
  @Override
  default void close() {}
}
