package dev.amt.io.internal.audio;

import dev.amt.engine.pcm.PcmFormat;
import java.io.IOException;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;

/** How interleaved samples are stored. */
public record SampleLayout(
    double sampleRate,
    int channels,
    PcmFormat.Coding coding,
    int sampleBytes,
    ByteOrder order,
    int bits) {
  /** Samples that fill their bytes. */
  public SampleLayout(
      double sampleRate, int channels, PcmFormat.Coding coding, int sampleBytes, ByteOrder order) {
    this(sampleRate, channels, coding, sampleBytes, order, 8 * sampleBytes);
  }

  /** Floats with the low byte first. */
  public static SampleLayout floats(double sampleRate, int channels) {
    return new SampleLayout(
        sampleRate, channels, PcmFormat.Coding.PCM_FLOAT, Float.BYTES, ByteOrder.LITTLE_ENDIAN);
  }

  /** The same with 24 bits in the low bytes of each sample. */
  SampleLayout inLowBytes() {
    return new SampleLayout(sampleRate, channels, coding, sampleBytes, order, 24);
  }

  /** Refuses what a damaged header may claim. */
  SampleLayout checked() throws IOException {
    HeaderLimits.checkFormat(sampleRate, channels);
    if (!coding.hasSize(8 * sampleBytes)) {
      throw new IOException("its header is damaged: it claims " + 8 * sampleBytes + "-bit samples");
    }
    return this;
  }

  public int frameBytes() {
    return channels * sampleBytes;
  }

  public PcmFormat pcm() {
    return new PcmFormat(coding, bits, sampleBytes, order.equals(ByteOrder.BIG_ENDIAN));
  }

  /** The same in Java Sound's terms. */
  public AudioFormat format() {
    Encoding encoding = new Encoding(coding.name());
    float rate = (float) sampleRate;

    return new AudioFormat(encoding, rate, bits, channels, frameBytes(), rate, pcm().bigEndian());
  }
}
