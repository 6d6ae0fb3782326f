package dev.amt.bench;

import dev.amt.app.cli.UserError;
import dev.amt.engine.SampleSource;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.engine.pcm.SampleBytes;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A recording in mono, repeated without end, so that every benchmark hears the same sound. */
final class Music {
  static final int RATE = 44_100;

  /** Carries the recording's path to the JVMs that a benchmark starts. */
  static final String PROPERTY = "amt.bench.audio";

  private static final int MAX_SECONDS = 600;

  private final float[] samples;
  private final double rate;

  Music(float[] samples, double rate) {
    this.samples = samples;
    this.rate = rate;
  }

  static Music fromProperty() {
    return read(Path.of(System.getProperty(PROPERTY, "demo/demo.flac")));
  }

  static Music read(Path file) {
    try (AudioSource audio =
        AudioSource.open(
            file,
            new Excerpt(0, MAX_SECONDS, OptionalInt.of(0)),
            warning -> {
              throw new UserError(warning.toString());
            },
            done -> {})) {
      FloatBuffer all = FloatBuffer.allocate((int) Math.ceil(MAX_SECONDS * audio.sampleRate()));
      audio.pushTo(all::put);
      if (all.position() == 0) {
        throw new FileException(file, "it holds no sound");
      }
      float[] samples = new float[all.flip().limit()];
      all.get(samples);
      return new Music(samples, audio.sampleRate());
    }
  }

  /** Samples at any rate. Linear interpolation is good enough for timing. */
  float[] cut(long start, int length, int targetRate) {
    float[] part = new float[length];
    for (int i = 0; i < length; i++) {
      double position = (start + i) * rate / targetRate;
      int before = (int) ((long) position % samples.length);
      float step = samples[(before + 1) % samples.length] - samples[before];
      part[i] = samples[before] + step * (float) (position - Math.floor(position));
    }
    return part;
  }

  /** So many seconds at {@link #RATE}, the same in each channel. */
  SampleSource repeatedFor(int seconds, int channels) {
    AtomicLong position = new AtomicLong();
    return SampleSource.of(
        RATE,
        channels,
        block -> {
          int frames =
              (int) Math.min(block.length / channels, (long) seconds * RATE - position.get());
          float[] mono = cut(position.getAndAdd(frames), frames, RATE);
          for (int i = 0; i < frames * channels; i++) {
            block[i] = mono[i / channels];
          }
          return frames;
        });
  }

  /** Writes a 16-bit WAV file at {@link #RATE}. */
  Path write(Path file, int seconds, int channels) throws IOException {
    AudioSystem.write(
        new AudioInputStream(
            new SampleBytes(repeatedFor(seconds, channels), PcmFormat.SIGNED_16),
            new AudioFormat(RATE, Short.SIZE, channels, true, false),
            (long) seconds * RATE),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }
}
