package dev.amt.synth.internal;

import javax.sound.sampled.AudioFormat;

/** The format in which synthesizers deliver their sound. */
public final class MonoFloats {
  private MonoFloats() {}

  /** One channel of little-endian floats. */
  public static AudioFormat format(int sampleRate) {
    return new AudioFormat(
        AudioFormat.Encoding.PCM_FLOAT, sampleRate, Float.SIZE, 1, Float.BYTES, sampleRate, false);
  }
}
