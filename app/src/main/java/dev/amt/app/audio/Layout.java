package dev.amt.app.audio;

import java.io.IOException;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;

/** How interleaved samples are stored. */
record Layout(double sampleRate, int channels, Coding coding, int sampleBytes, ByteOrder order) {
  enum Coding {
    SIGNED,
    UNSIGNED,
    FLOAT,
    A_LAW,
    MU_LAW
  }

  /** Refuses what a damaged header may claim. */
  Layout checked() throws IOException {
    Limits.checkFormat(sampleRate, channels);
    boolean possible =
        switch (coding) {
          case SIGNED, UNSIGNED -> sampleBytes >= 1 && sampleBytes <= Long.BYTES;
          case FLOAT -> sampleBytes == Float.BYTES || sampleBytes == Double.BYTES;
          case A_LAW, MU_LAW -> sampleBytes == 1;
        };
    if (!possible) {
      throw new IOException("its header is damaged: it claims " + 8 * sampleBytes + "-bit samples");
    }
    return this;
  }

  int frameBytes() {
    return channels * sampleBytes;
  }

  /** The same in Java Sound's terms. */
  AudioFormat format() {
    Encoding encoding =
        switch (coding) {
          case SIGNED -> Encoding.PCM_SIGNED;
          case UNSIGNED -> Encoding.PCM_UNSIGNED;
          case FLOAT -> Encoding.PCM_FLOAT;
          case A_LAW -> Encoding.ALAW;
          case MU_LAW -> Encoding.ULAW;
        };
    float rate = (float) sampleRate;
    boolean big = order.equals(ByteOrder.BIG_ENDIAN);
    return new AudioFormat(encoding, rate, 8 * sampleBytes, channels, frameBytes(), rate, big);
  }
}
