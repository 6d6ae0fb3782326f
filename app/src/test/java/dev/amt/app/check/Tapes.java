package dev.amt.app.check;

import java.nio.FloatBuffer;

/** Tapes of given samples. */
public final class Tapes {
  private Tapes() {}

  public static Tape of(int sampleRate, float[] samples) {
    FloatBuffer rest = FloatBuffer.wrap(samples);
    return Tape.record(
        sampleRate,
        block -> {
          int count = Math.min(block.length, rest.remaining());
          rest.get(block, 0, count);
          return count;
        });
  }

  public static float[] sine(int sampleRate, double hertz, double amplitude, double seconds) {
    float[] samples = new float[(int) (seconds * sampleRate)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (amplitude * Math.sin(2 * Math.PI * hertz * i / sampleRate));
    }
    return samples;
  }
}
