package dev.amt.io.internal.audio;

import java.io.IOException;

/** The frames of MP3, and of AAC outside a container, which may state no length. */
final class MpegFrames {
  /** Room for a run of the longest frames. */
  private static final int TAIL_BYTES = 1 << 15;

  /** So many headers, each where the one before points, are no accident. */
  private static final int RUN = 4;

  private static final int HEADER_BYTES = 6;
  private static final int[] MPEG1_RATES = {44_100, 48_000, 32_000, 0};
  private static final int[] MPEG1_KBITS = {
    0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0
  };
  private static final int[] MPEG2_KBITS = {
    0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0
  };

  private MpegFrames() {}

  static boolean startsFrame(String head) {
    return head.length() > 1 && head.charAt(0) == 0xFF && head.charAt(1) >= 0xE0;
  }

  static boolean isAac(String head) {
    return (head.charAt(1) & 6) == 0;
  }

  /** Whether the file, whose first frame starts with {@code head}, stops inside a frame. */
  static boolean endsInFrame(FileBytes file, String head) throws IOException {
    String tail = file.text(Math.max(0, file.size() - TAIL_BYTES), TAIL_BYTES);
    String sync = head.substring(0, 2);
    for (int start = tail.indexOf(sync); start >= 0; start = tail.indexOf(sync, start + 1)) {
      int at = start;
      int frames = 0;
      for (int size = size(tail, at, sync); size > 0; size = size(tail, at, sync)) {
        at += size;
        frames++;
      }
      if (frames >= RUN && at + HEADER_BYTES > tail.length()) {
        return at > tail.length() || tail.startsWith(sync, at);
      }
    }
    return false;
  }

  /** The bytes of the frame at a place, or 0 if there is none that tells. */
  private static int size(String bytes, int at, String sync) {
    if (at + HEADER_BYTES > bytes.length() || !bytes.startsWith(sync, at)) {
      return 0;
    }
    if (isAac(sync)) {
      return ((bytes.charAt(at + 3) & 3) << 11)
          | (bytes.charAt(at + 4) << 3)
          | (bytes.charAt(at + 5) >> 5);
    }
    // 3 is MPEG-1; 2 has half its sample rates, and 0 a quarter.
    int version = (sync.charAt(1) >> 3) & 3;
    int fields = bytes.charAt(at + 2);
    int rate = MPEG1_RATES[(fields >> 2) & 3] / (version == 3 ? 1 : version == 2 ? 2 : 4);
    int bitRate = 1000 * (version == 3 ? MPEG1_KBITS : MPEG2_KBITS)[fields >> 4];
    int samples = version == 3 ? 1152 : 576;
    int padding = (fields >> 1) & 1;
    return rate == 0 || bitRate == 0 ? 0 : samples / Byte.SIZE * bitRate / rate + padding;
  }
}
