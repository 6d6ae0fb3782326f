package dev.amt.io.internal.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Picks the decoder by a file's first bytes. Uncompressed WAV and AIFF are read in Java, which
 * starts faster and can repair their lengths; FFmpeg reads the rest.
 */
public final class AudioDecoders {

  private static final int HEAD_BYTES = 512;

  private static final int MAX_PADDING_BYTES = 1 << 16;

  /** Half of what FFmpeg reads to tell a format. */
  private static final int SMALL_TAG_BYTES = 1 << 19;

  /** The tags and padding in front of the sound. */
  private record Front(long bytes, boolean padded) {
    /** Whether FFmpeg would misread for them a sound that starts with {@code head}. */
    boolean hides(String head) {
      return bytes > SMALL_TAG_BYTES || padded || (bytes > 0 && head.startsWith("ftyp", 4));
    }
  }

  private AudioDecoders() {}

  public static AudioDecoder open(Path path, TemporaryCopies copies) throws IOException {
    return open(path, copies, System.getenv().getOrDefault("PATH", ""));
  }

  /** An installed ffmpeg is looked for on {@code searchPath}. */
  static AudioDecoder open(Path path, TemporaryCopies copies, String searchPath)
      throws IOException {
    FileBytes file = new FileBytes(path);
    Optional<AudioDecoder> uncompressed = Optional.empty();
    try {
      if (file.size() == 0) {
        throw new IOException("the file is empty");
      }
      Front front = front(file);
      long origin = front.bytes();
      String head = file.text(origin, HEAD_BYTES);
      if (WavHeader.matches(head)) {
        uncompressed = WavHeader.open(file, origin);
      } else if (AiffHeader.matches(head)) {
        uncompressed = AiffHeader.open(file, origin);
      } else if (head.startsWith("MThd")) {
        throw new IOException("it is a MIDI file, not a recording");
      } else if (isText(head) && !AmrSpeech.matches(head)) {
        throw new IOException(DamageWords.NOT_AUDIO);
      }
      if (uncompressed.isPresent()) {
        return uncompressed.get();
      }
      Path sound = front.hides(head) ? copies.part(path, origin, file.size()) : path;
      return new CompressedAudio(file, sound, origin, head, copies)
          .open(InstalledFfmpeg.find(searchPath));
    } finally {
      if (uncompressed.isEmpty()) {
        file.close();
      }
    }
  }

  /** Taggers put ID3 in front of any format. Its size is stored in seven bits a byte. */
  private static Front front(FileBytes file) throws IOException {
    long at = 0;
    boolean padded = false;
    for (int tags = 0; ; tags++) {
      HeaderLimits.checkHeader(at, tags);
      int padding = padding(file, at);
      at += padding;
      padded |= padding > 0;
      String tag = file.text(at, 10);
      if (tag.length() < 10 || !tag.startsWith("ID3")) {
        return new Front(at, padded);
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
    if (!file.text(at, 5).equals("\0\0\0\0\0")) {
      return 0;
    }
    String bytes = file.text(at, MAX_PADDING_BYTES);
    int zeros = (int) bytes.chars().takeWhile(c -> c == 0).count();
    return bytes.startsWith("ID3", zeros) || MpegFrames.startsFrame(bytes.substring(zeros))
        ? zeros
        : 0;
  }

  /** FFmpeg would follow a playlist to other files, or to the network. */
  private static boolean isText(String head) {
    return head.startsWith("#EXTM3U")
        || head.startsWith("ffconcat")
        || head.chars().allMatch(c -> (c >= ' ' && c != 0xFF) || Character.isWhitespace(c));
  }
}
