package dev.amt.io.internal.audio;

import dev.amt.engine.pcm.PcmFormat.Coding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;

/** Finds the samples of an AIFF or AIFF-C file. */
final class AiffHeader {
  private AiffHeader() {}

  static boolean matches(String head) {
    return head.startsWith("FORM") && head.startsWith("AIF", 8);
  }

  /** Empty if the samples are compressed. */
  static Optional<AudioDecoder> open(FileBytes file, long origin) throws IOException {
    boolean namesCoding = file.text(origin + 8, 4).equals("AIFC");
    SampleLayout layout = null;
    long dataStart = 0;
    long dataBytes = 0;
    long at = origin + 12;
    for (int chunks = 0; layout == null || dataStart == 0; chunks++) {
      HeaderLimits.checkHeader(at - dataBytes, chunks);
      long size = Integer.toUnsignedLong(file.header(at + 4, 4).getInt());
      long body = at + 8;
      String id = file.text(at, 4);
      if (id.equals("COMM")) {
        String coding = namesCoding && size >= 22 ? file.text(body + 18, 4) : "none";
        Optional<SampleLayout> format = format(file.header(body, 18), coding);
        if (format.isEmpty()) {
          return Optional.empty();
        }
        layout = format.get();
      } else if (id.equals("SSND")) {
        dataStart = body + 8 + Integer.toUnsignedLong(file.header(body, 4).getInt());
        // A program that writes to a pipe leaves the length at zero, or makes it about 2 GB.
        boolean unknown = size < 8 || (size >= 0x7F00_0000L && size > file.size());
        dataBytes = Math.max(0, (unknown ? file.size() : body + size) - dataStart);
      }
      at = body + size + size % 2;
    }
    return Optional.of(new PcmDecoder(file, layout, dataStart, dataBytes));
  }

  private static Optional<SampleLayout> format(ByteBuffer fields, String coding)
      throws IOException {
    int channels = fields.getChar(0);
    int bytes = (fields.getChar(6) + 7) / 8;
    // An 80-bit float: an exponent biased by 16383, then a mantissa with its point after one bit.
    double rate = Math.scalb((double) (fields.getLong(10) >>> 11), fields.getChar(8) - 16383 - 52);
    HeaderLimits.checkFormat(rate, channels);
    ByteOrder big = ByteOrder.BIG_ENDIAN;
    return Optional.ofNullable(
        switch (coding.toLowerCase(Locale.ROOT)) {
          case "none", "twos" -> new SampleLayout(rate, channels, Coding.PCM_SIGNED, bytes, big);
          case "sowt" ->
              new SampleLayout(rate, channels, Coding.PCM_SIGNED, bytes, ByteOrder.LITTLE_ENDIAN);
          case "raw " -> new SampleLayout(rate, channels, Coding.PCM_UNSIGNED, 1, big);
          case "in24" -> new SampleLayout(rate, channels, Coding.PCM_SIGNED, 3, big);
          case "in32" -> new SampleLayout(rate, channels, Coding.PCM_SIGNED, 4, big);
          case "fl32" -> new SampleLayout(rate, channels, Coding.PCM_FLOAT, 4, big);
          case "fl64" -> new SampleLayout(rate, channels, Coding.PCM_FLOAT, 8, big);
          case "alaw" -> new SampleLayout(rate, channels, Coding.ALAW, 1, big);
          case "ulaw" -> new SampleLayout(rate, channels, Coding.ULAW, 1, big);
          default -> null;
        });
  }
}
