package dev.amt.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.amt.app.audio.AudioSource;
import dev.amt.app.audio.Excerpt;
import dev.amt.app.cli.UserError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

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
        AudioSource.open(file, new Excerpt(0, MAX_SECONDS, OptionalInt.of(0)))) {
      FloatBuffer all = FloatBuffer.allocate((int) Math.ceil(MAX_SECONDS * audio.sampleRate()));
      float[] block = new float[4096];
      for (int frames = audio.read(block); frames > 0; frames = audio.read(block)) {
        all.put(block, 0, frames);
      }
      if (all.position() == 0) {
        throw new UserError(file, "it holds no sound");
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

  /** Writes a 16-bit WAV file at {@link #RATE}. */
  Path write(Path file, int seconds, int channels) throws IOException {
    int frameBytes = Short.BYTES * channels;
    int size = (int) Math.min(0xFFFF_FFFFL - 36, (long) seconds * RATE * frameBytes);
    ByteBuffer bytes = ByteBuffer.allocate(RATE * frameBytes).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = Files.newOutputStream(file)) {
      bytes.put("RIFF".getBytes(US_ASCII)).putInt(36 + size).put("WAVEfmt ".getBytes(US_ASCII));
      bytes.putInt(16).putShort((short) 1).putShort((short) channels).putInt(RATE);
      bytes.putInt(RATE * frameBytes).putShort((short) frameBytes).putShort((short) 16);
      bytes.put("data".getBytes(US_ASCII)).putInt(size);
      out.write(bytes.array(), 0, bytes.position());
      for (long second = 0; second < seconds; second++) {
        bytes.clear();
        for (float sample : cut(second * RATE, RATE, RATE)) {
          for (int channel = 0; channel < channels; channel++) {
            bytes.putShort((short) (Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
          }
        }
        out.write(bytes.array());
      }
    }
    return file;
  }
}
