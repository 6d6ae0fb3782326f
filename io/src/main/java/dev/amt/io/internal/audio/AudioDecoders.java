package dev.amt.io.internal.audio;

import java.io.IOException;
import java.util.Optional;

/**
 * Picks the decoder by a file's first bytes. Uncompressed WAV and AIFF are read in Java, which
 * starts faster and can repair their lengths; FFmpeg reads the rest.
 */
public final class AudioDecoders {
  private static final int MAX_PADDING_BYTES = 1 << 16;

  private AudioDecoders() {}

  /** The decoder reads from the file, which the caller closes after it. */
  public static AudioDecoder open(FileBytes file) throws IOException {
    if (file.size() == 0) {
      throw new IOException("the file is empty");
    }
    long origin = afterTags(file);
    String head = file.text(origin, 12);
    if (head.startsWith("MThd")) {
      throw new IOException("it is a MIDI file, not a recording");
    }
    Optional<AudioDecoder> plain =
        WavHeader.matches(head)
            ? WavHeader.open(file, origin)
            : AiffHeader.matches(head) ? AiffHeader.open(file, origin) : Optional.empty();
    if (plain.isPresent()) {
      return plain.get();
    }
    Optional<String> failure = FfmpegLibrary.failure();
    return failure.isEmpty()
        ? new FfmpegDecoder(file, origin)
        : new InstalledFfmpeg(file, origin, failure.get());
  }

  /**
   * Taggers put ID3 in front of any format, which hides it from FFmpeg. Its size is stored in seven
   * bits a byte.
   */
  private static long afterTags(FileBytes file) throws IOException {
    long at = 0;
    for (int tags = 0; ; tags++) {
      HeaderLimits.checkHeader(at, tags);
      at += padding(file, at);
      String tag = file.text(at, 10);
      if (tag.length() < 10 || !tag.startsWith("ID3")) {
        return at;
      }
      int size = 0;
      for (int i = 6; i < 10; i++) {
        size = (size << 7) | (tag.charAt(i) & 0x7F);
      }
      boolean hasFooter = (tag.charAt(5) & 0x10) != 0;
      at += size + (hasFooter ? 20L : 10L);
    }
  }

  /** Some taggers leave zeros after their tag, before another or the first frame of MP3. */
  private static int padding(FileBytes file, long at) throws IOException {
    String bytes = file.text(at, MAX_PADDING_BYTES);
    int zeros = (int) bytes.chars().takeWhile(c -> c == 0).count();
    return zeros > 4 && (bytes.startsWith("ID3", zeros) || bytes.startsWith("\u00ff", zeros))
        ? zeros
        : 0;
  }
}
