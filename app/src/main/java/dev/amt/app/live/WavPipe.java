package dev.amt.app.live;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/**
 * Reads a WAV header from a pipe, without looking ahead. A program that writes to a pipe does not
 * know the length and claims 0, or 2 or 4 GB; such a stream is read for as long as it lasts.
 */
final class WavPipe {
  private static final int EXTENSIBLE = 0xFFFE;
  private static final long PLACEHOLDER_BYTES = 0x7FFF_0000L;
  private static final int MAX_HEADER_BYTES = 64 << 20;
  private static final int FORMAT_BYTES = 16;

  private WavPipe() {}

  static AudioInputStream open(InputStream pipe) throws IOException {
    String riff = new String(pipe.readNBytes(12), StandardCharsets.ISO_8859_1);
    if (riff.isEmpty()) {
      throw new IOException("it is empty");
    }
    if (!riff.matches("(?s)(RIFF|RF64|BW64)....WAVE")) {
      throw new IOException(
          "not WAV; pipe it through 'ffmpeg -i - -f wav -', or give --rate for raw samples");
    }
    AudioFormat format = null;
    for (long total = 0; ; ) {
      ByteBuffer chunk = read(pipe, 8);
      String id =
          new String(
              new byte[] {chunk.get(), chunk.get(), chunk.get(), chunk.get()},
              StandardCharsets.ISO_8859_1);
      long size = Integer.toUnsignedLong(chunk.getInt());
      if (id.equals("data") && format != null) {
        boolean endless = size == 0 || size >= PLACEHOLDER_BYTES;
        return new AudioInputStream(
            pipe, format, endless ? AudioSystem.NOT_SPECIFIED : size / format.getFrameSize());
      }
      total += 8 + size;
      if (total > MAX_HEADER_BYTES || id.equals("data")) {
        throw new IOException("its WAV header is damaged");
      }
      ByteBuffer body = read(pipe, (int) (size + size % 2));
      if (id.equals("fmt ")) {
        format = format(body);
      }
    }
  }

  private static AudioFormat format(ByteBuffer fields) throws IOException {
    if (fields.limit() < FORMAT_BYTES || fields.getChar(2) == 0 || fields.getChar(12) == 0) {
      throw new IOException("its WAV header is damaged");
    }
    int tag =
        fields.getChar(0) == EXTENSIBLE && fields.limit() >= 26
            ? fields.getChar(24)
            : fields.getChar(0);
    int bits = fields.getChar(14);
    Encoding encoding =
        switch (tag) {
          case 1 -> bits <= 8 ? Encoding.PCM_UNSIGNED : Encoding.PCM_SIGNED;
          case 3 -> Encoding.PCM_FLOAT;
          case 6 -> Encoding.ALAW;
          case 7 -> Encoding.ULAW;
          default ->
              throw new IOException("it is compressed; pipe it through 'ffmpeg -i - -f wav -'");
        };
    float rate = (float) fields.getInt(4);
    return new AudioFormat(
        encoding, rate, bits, fields.getChar(2), fields.getChar(12), rate, false);
  }

  private static ByteBuffer read(InputStream pipe, int length) throws IOException {
    byte[] bytes = pipe.readNBytes(length);
    if (bytes.length < length) {
      throw new IOException("it ends in the middle of its WAV header");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
