package dev.amt.app.audio;

import java.io.IOException;

/**
 * What the bytes of a compressed file tell us and FFmpeg does not.
 *
 * @param leadFrames the codec's delay, where the file does not tell the decoder to drop it
 * @param statesLength whether the duration is stored, and not guessed from the bit rate
 * @param lacksEnd whether the format's end mark is missing
 */
record Container(int leadFrames, boolean statesLength, boolean lacksEnd) {
  /** The least that an AAC encoder adds. */
  private static final int AAC_DELAY = 1024;

  /** LAME's 576 frames, and the 529 of the decoder's filter bank. */
  private static final int MP3_DELAY = 1105;

  private static final int MAX_OGG_PAGE_BYTES = 65_307;

  static Container of(FileBytes file, String head) throws IOException {
    if (head.startsWith("OggS")) {
      return new Container(0, false, !endsOggStream(file));
    }
    if (head.length() > 1 && head.charAt(0) == 0xFF && head.charAt(1) >= 0xE0) {
      int layerBits = (head.charAt(1) >> 1) & 3;
      if (layerBits == 0) {
        return new Container(AAC_DELAY, false, false);
      }
      String first = head.substring(0, Math.min(head.length(), 44));
      boolean described = first.contains("Xing") || first.contains("Info");
      return new Container(described ? 0 : MP3_DELAY, described, false);
    }
    boolean statesLength =
        head.startsWith("fLaC")
            || head.startsWith("ftyp", 4)
            || head.startsWith("wvpk")
            || head.startsWith("\u001aE\u00df\u00a3");
    return new Container(0, statesLength, false);
  }

  /** The last page must be whole, and flagged as the end of its stream. */
  private static boolean endsOggStream(FileBytes file) throws IOException {
    String tail = file.text(Math.max(0, file.size() - MAX_OGG_PAGE_BYTES), MAX_OGG_PAGE_BYTES);
    int page = tail.lastIndexOf("OggS\0");
    int table = page + 27;
    if (page < 0 || table > tail.length() || table + tail.charAt(table - 1) > tail.length()) {
      return false;
    }
    int body = table + tail.charAt(table - 1);
    int bodyBytes = tail.substring(table, body).chars().sum();
    return (tail.charAt(page + 5) & 4) != 0 && body + bodyBytes <= tail.length();
  }
}
