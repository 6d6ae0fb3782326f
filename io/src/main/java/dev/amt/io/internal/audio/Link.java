package dev.amt.io.internal.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The bytes of one stream. A file is one link, except for a chained Ogg, such as recorded radio:
 * FFmpeg stops where that changes its rate, channels or codec.
 *
 * @param lacksEnd whether the file stops before an Ogg stream's last page
 */
record Link(long start, long end, boolean lacksEnd) {
  private static final int PAGE_HEADER_BYTES = 27;
  private static final int FIRST_PAGE = 2;
  private static final int LAST_PAGE = 4;

  long bytes() {
    return end - start;
  }

  /** The links of the sound that starts at byte {@code origin}. */
  static List<Link> all(FileBytes file, long origin) throws IOException {
    List<Link> links = new ArrayList<>();
    long start = origin;
    long at = origin;
    int flags = FIRST_PAGE | LAST_PAGE;
    boolean ogg = file.text(origin, 4).equals("OggS");
    while (ogg && at < file.size() && links.size() < HeaderLimits.MAX_CHUNKS) {
      String page = file.text(at, PAGE_HEADER_BYTES + 255);
      if (!page.startsWith("OggS\0") || page.length() < PAGE_HEADER_BYTES) {
        int next = page.indexOf('O', 1);
        at += next < 0 ? Math.max(1, page.length()) : next;
        continue;
      }
      // The streams of one link all begin before any goes on.
      if ((page.charAt(5) & ~flags & FIRST_PAGE) != 0) {
        links.add(new Link(start, at, false));
        start = at;
      }
      int segments = page.charAt(PAGE_HEADER_BYTES - 1);
      at += PAGE_HEADER_BYTES + segments;
      at += page.chars().skip(PAGE_HEADER_BYTES).limit(segments).sum();
      flags = at > file.size() ? 0 : page.charAt(5);
    }
    links.add(new Link(start, file.size(), (flags & LAST_PAGE) == 0));
    return links;
  }
}
