package dev.amt.app.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Picks the decoder by a file's first bytes. Uncompressed WAV and AIFF are read in Java, which
 * starts faster and can repair their lengths; FFmpeg reads the rest.
 */
final class Decoders {
  static final String NOT_AUDIO =
      "not a recording in a known format (WAV, AIFF, FLAC, MP3, Ogg, Opus, M4A, MP4)";

  private static final int HEAD_BYTES = 512;

  private Decoders() {}

  static Decoder open(Path path) throws IOException {
    FileBytes file = new FileBytes(path);
    Optional<Decoder> uncompressed = Optional.empty();
    try {
      if (file.size() == 0) {
        throw new IOException("the file is empty");
      }
      long origin = afterTags(file);
      String head = file.text(origin, HEAD_BYTES);
      if (WavHeader.matches(head)) {
        uncompressed = WavHeader.open(file, origin);
      } else if (AiffHeader.matches(head)) {
        uncompressed = AiffHeader.open(file, origin);
      } else if (head.startsWith("MThd")) {
        throw new IOException("it is a MIDI file, not a recording");
      } else if (isText(head)) {
        throw new IOException(NOT_AUDIO);
      }
      if (uncompressed.isPresent()) {
        return uncompressed.get();
      }
      Ffmpeg.load();
      return FfmpegDecoder.open(path, Container.of(file, head));
    } finally {
      if (uncompressed.isEmpty()) {
        file.close();
      }
    }
  }

  /** Taggers put ID3 in front of any format. Its size is stored in seven bits a byte. */
  private static long afterTags(FileBytes file) throws IOException {
    long at = 0;
    for (int tags = 0; ; tags++) {
      Limits.checkHeader(at, tags);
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

  /** FFmpeg would follow a playlist to other files, or to the network. */
  private static boolean isText(String head) {
    return head.startsWith("#EXTM3U")
        || head.startsWith("ffconcat")
        || head.chars().allMatch(c -> (c >= ' ' && c != 0xFF) || Character.isWhitespace(c));
  }
}
