package dev.amt.synth.internal;

import java.io.Closeable;
import java.io.IOException;
import javax.sound.sampled.AudioFormat;

/** An endless stream of mono samples. */
public interface Samples extends Closeable {
  /** The format of samples as bytes. */
  static AudioFormat format(int sampleRate) {
    return new AudioFormat(
        AudioFormat.Encoding.PCM_FLOAT, sampleRate, Float.SIZE, 1, Float.BYTES, sampleRate, false);
  }

  /** Writes the next {@code count} samples to the start of the array. */
  void read(float[] into, int count) throws IOException;
}
