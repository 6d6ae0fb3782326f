package dev.amt.io.internal.audio;

import java.io.IOException;

/**
 * What the bytes of a compressed file tell us and FFmpeg does not.
 *
 * @param known whether we recognize the format at all
 * @param leadFrames the codec's delay, where the file does not tell the decoder to drop it
 * @param coreRate the rate that the frames of bare AAC state, or 0
 * @param stamped whether each packet has a time, which only an installed ffmpeg follows
 * @param statesLength whether FFmpeg's duration is the sound's: no guess, and not a picture's
 * @param lacksEnd whether the format's structure shows that the end is missing
 */
record ContainerFacts(
    boolean known,
    int leadFrames,
    int coreRate,
    boolean stamped,
    boolean statesLength,
    boolean lacksEnd) {
  /** The least that an AAC encoder adds. */
  private static final int AAC_DELAY = 1024;

  /**
   * What Fraunhofer's encoder adds to HE-AAC, which doubles its frames' rate. Apple's adds 3 ms
   * more.
   */
  private static final int HE_AAC_DELAY = 5058;

  private static final int TRANSPORT_PACKET_BYTES = 188;

  /** LAME's 576 frames, and the 529 of the decoder's filter bank. */
  private static final int MP3_DELAY = 1105;

  private static final int MAX_OGG_PAGE_BYTES = 65_307;
  private static final String MATROSKA = "\u001aE\u00df\u00a3";
  private static final String SEGMENT = "\u0018S\u0080g";

  private ContainerFacts(boolean known, int leadFrames, boolean statesLength, boolean lacksEnd) {
    this(known, leadFrames, 0, false, statesLength, lacksEnd);
  }

  int leadFrames(double decodedRate) {
    return decodedRate == 2 * coreRate ? HE_AAC_DELAY : leadFrames;
  }

  /** The same where the duration counts gaps. */
  ContainerFacts withoutLength() {
    return new ContainerFacts(known, leadFrames, coreRate, stamped, false, lacksEnd);
  }

  /** The same for a stream that another follows. */
  ContainerFacts goingOn() {
    return new ContainerFacts(known, leadFrames, coreRate, stamped, false, false);
  }

  /** Looks at the file whose sound starts at byte {@code origin}, with the bytes {@code head}. */
  static ContainerFacts of(FileBytes file, long origin, String head) throws IOException {
    if (head.startsWith("OggS")) {
      return new ContainerFacts(true, 0, false, !endsOggStream(file));
    }
    if (MpegFrames.startsFrame(head)) {
      boolean cut = MpegFrames.endsInFrame(file, head);
      return MpegFrames.isAac(head)
          ? new ContainerFacts(true, AAC_DELAY, MpegFrames.aacRate(head), false, false, cut)
          : mp3(head, file.size() - origin, cut);
    }
    if (head.startsWith("ftyp", 4) || head.startsWith(MATROSKA)) {
      long end = head.startsWith(MATROSKA) ? origin + segmentEnd(head) : boxesEnd(file, origin);
      boolean stamped = head.startsWith(MATROSKA) || new Mp4Tracks(file, origin).isFragmented();
      return new ContainerFacts(true, 0, 0, stamped, end > file.size(), end > file.size());
    }
    if (head.startsWith("G") && head.startsWith("G", TRANSPORT_PACKET_BYTES)) {
      return new ContainerFacts(true, 0, 0, true, false, false);
    }
    boolean lossless = head.startsWith("fLaC") || head.startsWith("wvpk");
    return new ContainerFacts(lossless, 0, lossless, false);
  }

  /** An encoder's first frame may hold flags, the number of frames, and the number of bytes. */
  private static ContainerFacts mp3(String head, long bytes, boolean cut) {
    String first = head.substring(0, Math.min(head.length(), 44));
    int tag = Math.max(first.indexOf("Xing"), first.indexOf("Info"));
    if (tag < 0) {
      return new ContainerFacts(true, MP3_DELAY, false, cut);
    }
    // For files that were joined, and so outgrew that number, FFmpeg guesses the duration.
    boolean joined =
        (number(head, tag + 4, 4) & 3) == 3 && bytes > 1.05 * number(head, tag + 12, 4);
    return new ContainerFacts(true, 0, !joined, cut);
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

  /** Where the boxes of an MP4 file claim to end. Each has a size and a name; tags may follow. */
  private static long boxesEnd(FileBytes file, long origin) throws IOException {
    long at = origin;
    while (at < file.size()) {
      String box = file.text(at, 16);
      long size = number(box, 0, 4) == 1 ? number(box, 8, 8) : number(box, 0, 4);
      if (size < 8 || !box.matches("(?s).{4}[a-z]{4}.*")) {
        break;
      }
      at += Math.min(size, file.size());
    }
    return at;
  }

  /** Where a Matroska or WebM file claims to end; 0 if it was streamed, and does not know. */
  private static long segmentEnd(String head) {
    int at = head.indexOf(SEGMENT) + SEGMENT.length();
    if (at < SEGMENT.length() || at >= head.length() || head.charAt(at) == 0) {
      return 0;
    }
    // The first bit that is set tells the width of the size, and all ones mean "unknown".
    int width = Integer.numberOfLeadingZeros(head.charAt(at)) - 23;
    long unknown = (1L << (7 * width)) - 1;
    long size = number(head, at, width) & unknown;
    return size == unknown ? 0 : at + width + size;
  }

  /** A big-endian number; 0 if the bytes are not there. */
  private static long number(String bytes, int at, int width) {
    return at + width > bytes.length()
        ? 0
        : bytes.substring(at, at + width).chars().asLongStream().reduce(0, (a, b) -> (a << 8) | b);
  }
}
