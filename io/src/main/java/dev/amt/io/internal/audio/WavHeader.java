package dev.amt.io.internal.audio;

import dev.amt.engine.pcm.PcmFormat.Coding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Finds the samples of a RIFF, RIFX, RF64 or BW64 file. */
public final class WavHeader {
  private static final int EXTENSIBLE = 0xFFFE;

  /** The fields of the format chunk that are read: 16 bytes, and 10 more if it is extensible. */
  private static final int FORMAT_BYTES = 26;

  /** A program that writes to a pipe claims about 2 or 4 GB, for want of the true length. */
  public static final long PLACEHOLDER_BYTES = 0x7FFF_0000L;

  private static final int PROBES = 64;

  private WavHeader() {}

  static boolean matches(String head) {
    return head.startsWith("WAVE", 8)
        && (head.startsWith("RIF") || head.startsWith("RF64") || head.startsWith("BW64"));
  }

  /** Empty if the samples are compressed. */
  static Optional<AudioDecoder> open(FileBytes file, long origin) throws IOException {
    ByteOrder order =
        file.text(origin, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    SampleLayout layout = null;
    boolean paddedBits = false;
    long longDataBytes = 0;
    long dataStart = 0;
    long dataBytes = 0;
    long at = origin + 12;
    for (int chunks = 0; layout == null || dataStart == 0; chunks++) {
      HeaderLimits.checkHeader(at - dataBytes, chunks);
      long size = Integer.toUnsignedLong(file.header(at + 4, 4).order(order).getInt());
      long body = at + 8;
      switch (file.text(at, 4)) {
        case "ds64" -> longDataBytes = file.header(body + 8, 8).order(order).getLong();
        case "fmt " -> {
          Optional<SampleLayout> format =
              format(file.header(body, (int) Math.min(size, FORMAT_BYTES)).order(order));
          if (format.isEmpty()) {
            return Optional.empty();
          }
          layout = format.get();
          paddedBits =
              layout.sampleBytes() == 4
                  && file.header(body + 14, 2).order(ByteOrder.LITTLE_ENDIAN).getChar() == 24;
        }
        case "data" -> {
          dataStart = body;
          dataBytes =
              size == 0xFFFF_FFFFL && longDataBytes > 0
                  ? longDataBytes
                  : trueLength(file, body, size);
          size = Math.min(dataBytes, file.size());
        }
        default -> {}
      }
      at = next(file, body + size, size);
    }
    boolean low = paddedBits && fillsLowBytes(file, dataStart, dataBytes);
    return Optional.of(
        new PcmDecoder(file, low ? layout.inLowBytes() : layout, dataStart, dataBytes));
  }

  /**
   * Whether 24 bits lie in the low three of four bytes, as ALSA has them, and not in the high
   * three. The top byte is then zero or the sign, and the lowest is in use.
   */
  private static boolean fillsLowBytes(FileBytes file, long start, long length) throws IOException {
    boolean lowestUsed = false;
    for (int probe = 0; probe < PROBES; probe++) {
      String words =
          file.text(start + length / 4 * probe / PROBES * 4, (int) Math.min(4096, length / PROBES));
      for (int i = 0; i + 3 < words.length(); i += 4) {
        if (words.charAt(i + 3) != 0 && words.charAt(i + 3) != 0xFF) {
          return false;
        }
        lowestUsed |= words.charAt(i) != 0;
      }
    }
    return lowestUsed;
  }

  /** Reads the body of a format chunk; empty if the samples are compressed. */
  public static Optional<SampleLayout> format(ByteBuffer fields) throws IOException {
    if (fields.limit() < 16 || (fields.getChar(0) == EXTENSIBLE && fields.limit() < FORMAT_BYTES)) {
      throw new IOException("its header is damaged: the format is incomplete");
    }
    int tag = fields.getChar(0);
    int channels = fields.getChar(2);
    long rate = Integer.toUnsignedLong(fields.getInt(4));
    int frameBytes = fields.getChar(12);
    int bytes = (fields.getChar(14) + 7) / 8;
    HeaderLimits.checkFormat((double) rate, channels);
    if (tag == EXTENSIBLE) {
      tag = fields.getChar(24);
    }
    if (bytes == 3 && frameBytes == 4 * channels) {
      bytes = 4;
    }
    Coding coding =
        switch (tag) {
          case 1 -> bytes == 1 ? Coding.PCM_UNSIGNED : Coding.PCM_SIGNED;
          case 3 -> Coding.PCM_FLOAT;
          case 6 -> Coding.ALAW;
          case 7 -> Coding.ULAW;
          default -> null;
        };
    return coding == null
        ? Optional.empty()
        : Optional.of(
            new SampleLayout((double) rate, channels, coding, bytes, fields.order()).checked());
  }

  /** A recorder that was stopped abruptly leaves no length in the header, or an earlier one. */
  private static long trueLength(FileBytes file, long start, long claimed) throws IOException {
    long present = file.size() - start;
    if (claimed >= present) {
      return claimed >= PLACEHOLDER_BYTES ? present : claimed;
    }
    boolean soundGoesOn =
        (claimed == 0 || present - claimed > 1024)
            && !startsChunk(file, next(file, start + claimed, claimed));
    return soundGoesOn ? present : claimed;
  }

  /** A chunk of odd size is followed by a pad byte, which some writers forget. */
  private static long next(FileBytes file, long end, long size) throws IOException {
    return size % 2 == 1 && !startsChunk(file, end) ? end + 1 : end;
  }

  private static boolean startsChunk(FileBytes file, long at) throws IOException {
    String head = file.text(at, 8);
    if (head.startsWith("ID3") || head.startsWith("TAG") || head.equals("APETAGEX")) {
      return true;
    }
    return head.length() == 8
        && head.substring(0, 4).matches("\\w[\\w ]{3}")
        && Integer.toUnsignedLong(file.header(at + 4, 4).order(ByteOrder.LITTLE_ENDIAN).getInt())
            < Math.max(file.size(), 1 << 24);
  }
}
