package dev.amt.io.internal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Reads from the index of an MP4 or QuickTime file which sound track plays, and when. */
final class Mp4Tracks {
  private static final int MAX_TABLE_ROWS = 1 << 20;

  /** Recorders let the lengths of packets waver. One this much longer than usual holds a gap. */
  private static final double GAP_SECONDS = 0.06;

  /** The content of a box, from one byte of the file up to another. */
  private record Box(long start, long end) {}

  private final FileBytes file;
  private final Box whole;

  Mp4Tracks(FileBytes file, long origin) {
    this.file = file;
    whole = new Box(origin, file.size());
  }

  /** Whether the times are spread over the file, and not in the index. */
  boolean isFragmented() throws IOException {
    return find(whole, "moov", "mvex").isPresent();
  }

  /** The first sound track that is switched on. */
  SoundPlan plan() throws IOException {
    Optional<Box> movie = find(whole, "moov");
    if (movie.isEmpty()) {
      return SoundPlan.PLAIN;
    }
    List<Box> sounds = new ArrayList<>();
    int chosen = -1;
    for (Box track : children(movie.get(), "trak")) {
      Optional<Box> handler = find(track, "mdia", "hdlr");
      if (handler.isPresent() && file.text(handler.get().start + 8, 4).equals("soun")) {
        Optional<Box> header = find(track, "tkhd");
        if (chosen < 0 && header.isPresent() && (number(header.get().start) & 1) == 1) {
          chosen = sounds.size();
        }
        sounds.add(track);
      }
    }
    if (sounds.isEmpty()) {
      return SoundPlan.PLAIN;
    }
    chosen = Math.max(0, chosen);
    NavigableMap<Double, Double> silences = gaps(sounds.get(chosen));
    silences.merge(
        0.0, lateStart(sounds.get(chosen)) / timeScale(find(movie.get(), "mvhd")), Double::sum);
    silences.values().removeIf(seconds -> seconds <= 0);
    return new SoundPlan(chosen, silences);
  }

  /** The empty edits at the head of a track's edit list, in the movie's units. */
  private double lateStart(Box track) throws IOException {
    Box edits = find(track, "edts", "elst").orElse(null);
    double units = 0;
    if (edits != null) {
      int width = number(edits.start) >> 24 == 1 ? 8 : 4;
      for (long at = edits.start + 8;
          at + 2L * width < edits.end && number(at + width) == 0xFFFF_FFFFL;
          at += 2L * width + 4) {
        units += (double) number(at + width - 4);
      }
    }
    return units;
  }

  /** The table holds runs of packets: their number, and the length of each. */
  private NavigableMap<Double, Double> gaps(Box track) throws IOException {
    NavigableMap<Double, Double> gaps = new TreeMap<>();
    Box table = find(track, "mdia", "minf", "stbl", "stts").orElse(whole);
    int rows = (int) Math.min(MAX_TABLE_ROWS, (table.end - table.start) / 8 - 1);
    if (table.equals(whole) || rows < 2) {
      return gaps;
    }
    ByteBuffer runs = file.header(table.start + 8, 8 * rows);
    Map<Integer, Long> packets = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      packets.merge(runs.getInt(8 * row + 4), (long) runs.getInt(8 * row), Long::sum);
    }
    double scale = timeScale(find(track, "mdia", "mdhd"));
    double usual =
        Collections.max(packets.entrySet(), Map.Entry.comparingByValue()).getKey() / scale;
    double decoded = 0;
    for (int row = 0; row + 1 < rows; row++) {
      int count = runs.getInt(8 * row);
      double seconds = runs.getInt(8 * row + 4) / scale;
      boolean gap = seconds > usual + Math.max(GAP_SECONDS, usual);
      decoded += count * (gap ? usual : seconds);
      if (gap) {
        gaps.put(decoded, count * (seconds - usual));
      }
    }
    return gaps;
  }

  private double timeScale(Optional<Box> header) throws IOException {
    long start = header.map(Box::start).orElse(0L);
    long units = header.isEmpty() ? 0 : number(start + (number(start) >> 24 == 1 ? 20 : 12));
    return units == 0 ? Double.POSITIVE_INFINITY : (double) units;
  }

  private Optional<Box> find(Box parent, String... names) throws IOException {
    Box box = parent;
    for (String name : names) {
      List<Box> found = children(box, name);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      box = found.get(0);
    }
    return Optional.of(box);
  }

  private List<Box> children(Box parent, String name) throws IOException {
    List<Box> found = new ArrayList<>();
    long at = parent.start;
    for (int boxes = 0; at + 16 <= parent.end && boxes < HeaderLimits.MAX_CHUNKS; boxes++) {
      boolean large = number(at) == 1;
      long size = large ? file.header(at + 8, 8).getLong() : number(at);
      if (size < 8 || size > parent.end - at) {
        break;
      }
      if (file.text(at + 4, 4).equals(name)) {
        found.add(new Box(at + (large ? 16 : 8), at + size));
      }
      at += size;
    }
    return found;
  }

  private long number(long at) throws IOException {
    return Integer.toUnsignedLong(file.header(at, 4).getInt());
  }
}
