package dev.amt.io;

import dev.amt.io.internal.audio.WavHeader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Reads a WAV header from a pipe, without looking ahead. A program that writes to a pipe does not
 * know the length and claims 0, or 2 or 4 GB; such a stream is read for as long as it lasts.
 */
public final class WavPipe {
  private static final int MAX_HEADER_BYTES = 64 << 20;

  private WavPipe() {}

  /**
   * Returns the samples after the header. Messages are fit to show after the name of the pipe.
   *
   * @throws UnsupportedAudioFileException if it is not WAV, or is compressed
   */
  public static AudioInputStream open(InputStream pipe)
      throws IOException, UnsupportedAudioFileException {
    String riff = new String(pipe.readNBytes(12), StandardCharsets.ISO_8859_1);
    if (riff.isEmpty()) {
      throw new IOException("it is empty");
    }
    if (!riff.matches("(?s)(RIFF|RF64|BW64)....WAVE")) {
      throw new UnsupportedAudioFileException("not WAV");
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
        boolean endless = size == 0 || size >= WavHeader.PLACEHOLDER_BYTES;
        return new AudioInputStream(
            pipe, format, endless ? AudioSystem.NOT_SPECIFIED : size / format.getFrameSize());
      }
      total += 8 + size;
      if (total > MAX_HEADER_BYTES || id.equals("data")) {
        throw new IOException("its WAV header is damaged");
      }
      ByteBuffer body = read(pipe, (int) (size + size % 2));
      if (id.equals("fmt ")) {
        format =
            WavHeader.format(body)
                .orElseThrow(() -> new UnsupportedAudioFileException("it is compressed"))
                .format();
      }
    }
  }

  private static ByteBuffer read(InputStream pipe, int length) throws IOException {
    byte[] bytes = pipe.readNBytes(length);
    if (bytes.length < length) {
      throw new IOException("it ends in the middle of its WAV header");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
