package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Notes as lines of text. */
public final class NoteTextWriter {
  /** The listing of the paper on overtone filtration counts time in this unit. */
  private static final int STEPS_PER_SECOND = 32;

  private NoteTextWriter() {}

  public static void writeCsv(List<Note> notes, OutputStream out) throws IOException {
    line(out, "onset_seconds,offset_seconds,pitch,velocity,name");
    for (Note note : notes) {
      line(
          out,
          String.format(
              Locale.ROOT,
              "%.4f,%.4f,%d,%d,%s",
              note.onsetSeconds(),
              note.offsetSeconds(),
              note.pitch(),
              note.velocity(),
              Pitches.name(note.pitch())));
    }
  }

  /** One line for each step in which keys move: {@code 177: C5 up E4 down}. */
  public static void writeListing(List<Note> notes, OutputStream out) throws IOException {
    // In order of onset, a key comes up before the same key goes down again.
    TreeMap<Long, StringBuilder> steps = new TreeMap<>();
    for (Note note : notes) {
      long down = Math.round(note.onsetSeconds() * STEPS_PER_SECOND);
      long up = Math.round(note.offsetSeconds() * STEPS_PER_SECOND);
      writeSteps(steps.headMap(down), out);
      String name = " " + Pitches.name(note.pitch());
      steps.computeIfAbsent(down, step -> new StringBuilder()).append(name).append(" down");
      steps.computeIfAbsent(up, step -> new StringBuilder()).append(name).append(" up");
    }
    writeSteps(steps, out);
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
