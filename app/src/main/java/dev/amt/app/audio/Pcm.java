package dev.amt.app.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How interleaved samples are stored, and their conversion to floats with full scale at 1. */
record Pcm(double sampleRate, int channels, Coding coding, int sampleBytes, ByteOrder order) {
  enum Coding {
    SIGNED,
    UNSIGNED,
    FLOAT,
    A_LAW,
    MU_LAW
  }

  /** Refuses what a damaged header may claim. */
  Pcm checked() throws IOException {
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

  void toFloats(byte[] bytes, float[] samples, int count) {
    switch (coding) {
      case SIGNED -> integers(bytes, samples, count, 0);
      case UNSIGNED -> integers(bytes, samples, count, Integer.MIN_VALUE);
      case FLOAT -> floats(ByteBuffer.wrap(bytes).order(order), samples, count);
      case A_LAW, MU_LAW -> {
        for (int i = 0; i < count; i++) {
          samples[i] = (coding == Coding.A_LAW ? aLaw(bytes[i]) : muLaw(bytes[i])) * 0x1p-15f;
        }
      }
    }
  }

  private void floats(ByteBuffer buffer, float[] samples, int count) {
    if (sampleBytes == Float.BYTES) {
      buffer.asFloatBuffer().get(samples, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      samples[i] = (float) buffer.getDouble(i * Double.BYTES);
    }
  }

  private void integers(byte[] bytes, float[] samples, int count, int signFlip) {
    boolean big = order.equals(ByteOrder.BIG_ENDIAN);
    int step = big ? 1 : -1;
    int top = big ? 0 : sampleBytes - 1;
    if (sampleBytes == Short.BYTES) {
      for (int i = 0; i < count; i++, top += Short.BYTES) {
        int value = (bytes[top] << 24) | ((bytes[top + step] & 0xFF) << 16);
        samples[i] = (value ^ signFlip) * 0x1p-31f;
      }
      return;
    }
    int kept = Math.min(sampleBytes, Integer.BYTES);
    for (int i = 0; i < count; i++, top += sampleBytes) {
      int value = 0;
      for (int b = 0; b < kept; b++) {
        value |= (bytes[top + b * step] & 0xFF) << (24 - 8 * b);
      }
      samples[i] = (value ^ signFlip) * 0x1p-31f;
    }
  }

  /** ITU-T G.711: a sign, three bits of exponent and four of mantissa, every other bit inverted. */
  private static int aLaw(byte stored) {
    int code = stored ^ 0x55;
    int exponent = (code >> 4) & 7;
    int mantissa = 16 * (code & 15) + 8;
    int magnitude = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
    return code < 0 ? magnitude : -magnitude;
  }

  /** ITU-T G.711: the same fields, all inverted, on a curve that is biased by 132. */
  private static int muLaw(byte stored) {
    int code = ~stored;
    int magnitude = ((8 * (code & 15) + 132) << ((code >> 4) & 7)) - 132;
    return code < 0 ? -magnitude : magnitude;
  }
}
