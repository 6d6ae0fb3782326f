package dev.amt.synth;

import dev.amt.engine.SampleSource;
import java.nio.FloatBuffer;

/** Stored sounds of given samples. */
public final class StoredSounds {
  private StoredSounds() {}

  public static StoredSound of(int sampleRate, float[] samples) {
    FloatBuffer rest = FloatBuffer.wrap(samples);
    return StoredSound.of(
        SampleSource.of(
            sampleRate,
            1,
            block -> {
              int count = Math.min(block.length, rest.remaining());
              rest.get(block, 0, count);
              return count;
            }));
  }

  public static float[] sine(int sampleRate, double hertz, double amplitude, double seconds) {
    float[] samples = new float[(int) (seconds * sampleRate)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (amplitude * Math.sin(2 * Math.PI * hertz * i / sampleRate));
    }
    return samples;
  }

  /** The loudness by ITU-R BS.1770. */
  public static double lkfs(int rate, float[] samples) {
    try (StoredSound sound = of(rate, samples)) {
      return -0.691 + 10 * Math.log10(sound.power());
    }
  }
}
