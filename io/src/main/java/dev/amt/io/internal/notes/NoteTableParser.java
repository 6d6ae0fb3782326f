package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Pitches;
import dev.amt.io.ReferenceNote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A table with one note a line: onset and offset in seconds, pitch, and perhaps velocity. It may
 * have been typed, or saved by a spreadsheet in any country.
 */
public final class NoteTableParser {
  private static final int DEFAULT_VELOCITY = 80;
  private static final double MAX_SECONDS = 1e6;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern HEADING = Pattern.compile("\\p{L}[^\\p{Cntrl}]{0,40}");
  private static final Pattern COMMAS = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");
  private static final int MAX_LINE = 2000;

  private NoteTableParser() {}

  public static List<ReferenceNote> parse(byte[] bytes) throws IOException {
    boolean wide =
        bytes.length > 1 && (bytes[0] == -1 || bytes[0] == -2) && bytes[0] + bytes[1] == -3;
    List<String> lines =
        new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "").lines().toList();
    List<ReferenceNote> rows = new ArrayList<>();
    boolean first = true;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00A0', ' ').strip();
      if (line.startsWith("#") || line.startsWith("sep=") || line.matches("[,;\\s]*")) {
        continue;
      }
      List<String> cells = line.length() > MAX_LINE ? List.of() : cells(line);
      boolean heading = first && cells.size() >= 3 && HEADING.matcher(cells.get(0)).matches();
      try {
        if (!heading) {
          rows.add(row(cells));
        }
      } catch (IllegalArgumentException e) {
        throw new IOException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
      first = false;
    }
    return rows;
  }

  private static List<String> cells(String line) {
    String[] cells;
    if (line.contains("\t") || line.contains(";")) {
      cells = line.split("\t+|;", -1);
    } else {
      cells = line.split(" +", -1);
      if (cells.length < 3
          || line.contains(", ")
          || cells[0].chars().filter(c -> c == ',').count() > 1) {
        cells = COMMAS.split(line, -1);
      }
    }
    return Arrays.stream(cells).map(cell -> cell.replace("\"", "").strip()).toList();
  }

  private static ReferenceNote row(List<String> cells) {
    if (cells.size() < 3 || !isNumber(cells.get(0)) || !isNumber(cells.get(1))) {
      throw new IllegalArgumentException("expected an onset and an offset in seconds, and a pitch");
    }
    double onset = number(cells.get(0));
    double offset = number(cells.get(1));
    if (!(onset >= 0 && offset >= onset && offset <= MAX_SECONDS)) {
      throw new IllegalArgumentException(
          "a note cannot last from " + cells.get(0) + " s to " + cells.get(1) + " s");
    }
    double pitch = isNumber(cells.get(2)) ? number(cells.get(2)) : Pitches.parse(cells.get(2));
    if (!(pitch >= 0 && pitch <= 127)) {
      throw new IllegalArgumentException("the pitch must be from 0 to 127, not " + cells.get(2));
    }
    double velocity =
        cells.size() > 3 && isNumber(cells.get(3)) ? number(cells.get(3)) : DEFAULT_VELOCITY;
    return new ReferenceNote(
        onset, offset, pitch, (int) Math.round(Math.max(1, Math.min(127, velocity))));
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private static double number(String cell) {
    return Double.parseDouble(cell.replace(',', '.'));
  }
}
