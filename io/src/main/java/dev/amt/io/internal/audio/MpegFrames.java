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

  private static final int[] AAC_RATES = {
    96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000,
    7350, 0, 0, 0
  };

  private MpegFrames() {}

  static int aacRate(String head) {
    return head.length() < 3 ? 0 : AAC_RATES[(head.charAt(2) >> 2) & 15];
  }

  /** The bytes of the frame at a place, or 0 if there is none that tells. */
  static int size(String bytes, int at) {
    boolean sync =
        at + HEADER_BYTES <= bytes.length()
            && bytes.charAt(at) == 0xFF
            && bytes.charAt(at + 1) >= 0xE0;
    // Of MPEG audio, only layer 3 is measured.
    return sync && (bytes.charAt(at + 1) & 4) == 0
        ? size(bytes, at, bytes.substring(at, at + 2))
        : 0;
  }

  /** The codec, rate and channels of the frame at a place, as one number. */
  static int kind(String bytes, int at) {
    int codec = bytes.charAt(at + 1) & 0x1E;
    int channels = bytes.charAt(at + 3) >> 6;
    return (codec & 6) == 0
        ? ((bytes.charAt(at + 2) & 0x3D) << 8) | channels
        : (codec << 16) | ((bytes.charAt(at + 2) & 0x0C) << 8) | (channels / 3);
  }

  /** Whether several frames of one kind follow each other from a place. */
  static boolean startsRun(String bytes, int start) {
    int at = start;
    for (int frames = 0; frames < RUN; frames++) {
      if (size(bytes, at) == 0 || kind(bytes, at) != kind(bytes, start)) {
        return false;
      }
      at += size(bytes, at);
    }
    return true;
  }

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
