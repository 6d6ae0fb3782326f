package dev.amt.io.internal.audio;

import java.io.IOException;
import java.util.Locale;

/** Bounds on what a header may claim. They lie well above what recorders and editors write. */
final class HeaderLimits {
  static final int MIN_SAMPLE_RATE = 1_000;
  static final int MAX_SAMPLE_RATE = 768_000;
  static final int MAX_CHANNELS = 64;
  static final int MAX_HEADER_MEGABYTES = 256;
  static final int MAX_CHUNKS = 10_000;

  private HeaderLimits() {}

  static void checkFormat(double sampleRate, int channels) throws IOException {
    if (!(sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE)) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "its sample rate of %.6g Hz is outside %d to %d Hz",
              sampleRate,
              MIN_SAMPLE_RATE,
              MAX_SAMPLE_RATE));
    }
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IOException("it has " + channels + " channels; 1 to " + MAX_CHANNELS + " are read");
    }
  }

  static void checkHeader(long bytes, int chunks) throws IOException {
    if (bytes > (long) MAX_HEADER_MEGABYTES << 20) {
      throw new IOException("its header is larger than " + MAX_HEADER_MEGABYTES + " MB");
    }
    if (chunks > MAX_CHUNKS) {
      throw new IOException("its header has more than " + MAX_CHUNKS + " parts");
    }
  }
}
