package dev.amt.io.internal.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where one stream ends and another starts, as in joined files and recorded radio: the links
 * of a chained Ogg, and the places where MP3 or AAC changes its rate or channels.
 */
final class StreamLinks {
  private static final int WINDOW_BYTES = 1 << 18;
  private static final int LONGEST_RUN_BYTES = 1 << 15;
  private static final int PAGE_HEADER_BYTES = 27;

  private StreamLinks() {}

  /** A stream's bytes, without the tags that stand between it and the next. */
  record Link(long start, long end) {}

  static List<Link> find(FileBytes file, long origin, String head) throws IOException {
    List<Link> links = new ArrayList<>();
    long start = origin;
    long end = origin;
    boolean ogg = head.startsWith("OggS");
    if (!ogg && !MpegFrames.startsFrame(head)) {
      return List.of(new Link(origin, file.size()));
    }
    int kind = ogg ? 1 : -1;
    boolean inStep = false;
    long at = origin;
    while (at < file.size() && links.size() < HeaderLimits.MAX_CHUNKS) {
      String bytes = file.text(at, WINDOW_BYTES + LONGEST_RUN_BYTES);
      int i = 0;
      while (i < Math.min(WINDOW_BYTES, bytes.length())) {
        int size = ogg ? pageSize(bytes, i) : MpegFrames.size(bytes, i);
        if (size > 0 && ogg) {
          // The streams of one link all begin, with flag 2, before any goes on.
          int begins = (bytes.charAt(i + 5) >> 1) & 1;
          if (begins > kind) {
            links.add(new Link(start, end));
            start = at + i;
          }
          kind = begins;
        } else if (size > 0 && !(inStep && MpegFrames.kind(bytes, i) == kind)) {
          size = MpegFrames.startsRun(bytes, i) ? size : 0;
          if (size > 0 && kind >= 0 && MpegFrames.kind(bytes, i) != kind) {
            links.add(new Link(start, end));
            start = at + i;
          }
          kind = size > 0 ? MpegFrames.kind(bytes, i) : kind;
        }
        inStep = size > 0;
        i += Math.max(1, size);
        end = inStep ? at + i : end;
      }
      at += i;
    }
    links.add(new Link(start, file.size()));
    return links;
  }

  private static int pageSize(String bytes, int at) {
    int table = at + PAGE_HEADER_BYTES;
    if (!bytes.startsWith("OggS\0", at) || table > bytes.length()) {
      return 0;
    }
    int body = Math.min(bytes.length(), table + bytes.charAt(table - 1));
    return body - at + bytes.substring(table, body).chars().sum();
  }
}
