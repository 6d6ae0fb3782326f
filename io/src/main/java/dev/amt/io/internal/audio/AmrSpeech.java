package dev.amt.io.internal.audio;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A voice memo in AMR. Phones save its pauses as frames without sound, at which the bundled decoder
 * stops; so it gets a copy without them, and the silences are put back.
 */
record AmrSpeech(Path copy, SoundPlan plan) {
  private static final double FRAME_SECONDS = 0.02;

  // The bytes after the header of each kind of frame. The last is the noise of a pause.
  private static final List<Integer> NARROW = List.of(12, 13, 15, 17, 19, 20, 26, 31, 5);
  private static final List<Integer> WIDE = List.of(17, 23, 32, 36, 40, 46, 50, 58, 60, 5);

  static boolean matches(String head) {
    return head.startsWith("#!AMR\n") || head.startsWith("#!AMR-WB\n");
  }

  static AmrSpeech of(Path file, String head, TemporaryCopies copies) throws IOException {
    List<Integer> sizes = head.startsWith("#!AMR-WB") ? WIDE : NARROW;
    NavigableMap<Double, Double> silences = new TreeMap<>();
    Path copy = copies.empty();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
      out.write(in.readNBytes(head.indexOf('\n') + 1));
      int spoken = 0;
      for (int header = in.read(); header >= 0; header = in.read()) {
        int kind = (header >> 3) & 15;
        byte[] frame = in.readNBytes(kind < sizes.size() ? sizes.get(kind) : 0);
        if (kind < sizes.size() - 1) {
          out.write(header);
          out.write(frame);
          spoken++;
        } else {
          silences.merge(spoken * FRAME_SECONDS, FRAME_SECONDS, Double::sum);
        }
      }
    }
    return new AmrSpeech(copy, new SoundPlan(0, silences));
  }
}
