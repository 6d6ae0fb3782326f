package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Notes as lines of text. */
public final class NoteTextWriter {
  /** The listing of the paper on overtone filtration counts time in this unit. */
  private static final int STEPS_PER_SECOND = 32;

  private NoteTextWriter() {}

  /** A band's table has one more column, and a row for each hit. */
  public static void writeCsv(Performance played, OutputStream out) throws IOException {
    boolean band = played.tracks().stream().anyMatch(track -> track.role() != Part.INSTRUMENT);
    line(out, "onset_seconds,offset_seconds,pitch,velocity,name" + (band ? ",part" : ""));
    for (NoteRow row : rows(played)) {
      line(
          out,
          String.format(
              Locale.ROOT,
              "%.4f,%.4f,%d,%d,%s%s",
              row.note().onsetSeconds(),
              row.note().offsetSeconds(),
              row.note().pitch(),
              row.note().velocity(),
              row.name(),
              band ? "," + row.part() : ""));
    }
  }

  /**
   * One line for each step in which keys move: {@code 177: C5 up E4 down}, or for a band {@code
   * 177: melody C5 up kick hit}.
   */
  public static void writeListing(Performance played, OutputStream out) throws IOException {
    // In order of onset, a key comes up before the same key goes down again.
    TreeMap<Long, StringBuilder> steps = new TreeMap<>();
    for (NoteRow row : rows(played)) {
      long down = Math.round(row.note().onsetSeconds() * STEPS_PER_SECOND);
      long up = Math.round(row.note().offsetSeconds() * STEPS_PER_SECOND);
      writeSteps(steps.headMap(down), out);
      String name =
          (row.isHit() || row.part().isEmpty() ? " " : " " + row.part() + " ") + row.name();
      steps
          .computeIfAbsent(down, step -> new StringBuilder())
          .append(name)
          .append(row.isHit() ? " hit" : " down");
      if (!row.isHit()) {
        steps.computeIfAbsent(up, step -> new StringBuilder()).append(name).append(" up");
      }
    }
    writeSteps(steps, out);
  }

  private static List<NoteRow> rows(Performance played) {
    return NoteRow.of(played).stream()
        .sorted(Comparator.comparingDouble(row -> row.note().onsetSeconds()))
        .toList();
  }

  private static void writeSteps(Map<Long, StringBuilder> steps, OutputStream out)
      throws IOException {
    for (Map.Entry<Long, StringBuilder> step : steps.entrySet()) {
      line(out, step.getKey() + ":" + step.getValue());
    }
    steps.clear();
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(UTF_8));
  }
}
