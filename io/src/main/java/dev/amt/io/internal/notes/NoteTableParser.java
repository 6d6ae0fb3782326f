package dev.amt.io.internal.notes;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Track;
import dev.amt.io.FileLimits;
import dev.amt.io.internal.notes.TableHeading.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A table with one note a row, read by its heading. Without one, the columns are onset and offset
 * in seconds, pitch, and perhaps velocity. A row is read or refused, never passed over.
 */
public final class NoteTableParser {
  private static final int DEFAULT_VELOCITY = 80;
  private static final double MAX_SECONDS = 1e6;

  // Columns that are misread show as notes that are mostly longer, or all lower, than these.
  private static final double LONGEST_USUAL_SECONDS = 20;
  private static final int LOWEST_USUAL_PITCH = 12;

  private static final String ASK_FOR_HEADING =
      "; name the columns and their units in a heading, such as onset_s,duration_ms,pitch_hz";

  private final List<TableRow> rows;
  private final List<TableRow> data = new ArrayList<>();
  private TableHeading heading = TableHeading.assumed(0);
  private long line;

  private NoteTableParser(List<TableRow> rows) {
    this.rows = rows;
  }

  /** Returns the notes in their parts, each on its nearest MIDI note, and the drums. */
  public static Performance parsePerformance(String text) throws IOException {
    NoteTableParser table = new NoteTableParser(TableRow.read(text));
    try {
      table.findHeading();
      FileLimits.check(table.data.size(), FileLimits.NOTES, "notes");
      List<Note> notes = table.notes();
      LabelledNotes parts = new LabelledNotes();
      for (int i = 0; i < notes.size(); i++) {
        parts.add(table.heading.part(table.data.get(i)), notes.get(i));
      }
      return Performance.of(parts.tracks(0).toArray(Track[]::new));
    } catch (IllegalArgumentException e) {
      throw new IOException("line " + table.line + ": " + e.getMessage(), e);
    }
  }

  /** Before the first note come titles, the heading and units, in any order. */
  private void findHeading() {
    List<TableRow> above = rows.stream().takeWhile(row -> row.isComment() || !isNote(row)).toList();
    long headingLine = 0;
    for (TableRow row : above) {
      line = row.line();
      Optional<TableHeading> found = TableHeading.of(row);
      if (!heading.isAssumed()
          && !row.isComment()
          && row.cells().size() > 2
          && row.cells().stream().anyMatch(TableRow::isNumber)) {
        above = above.subList(0, above.indexOf(row));
        break;
      }
      if (found.isPresent() && (heading.isAssumed() || !row.isComment())) {
        heading = found.get();
        headingLine = line;
      }
    }
    rows.stream()
        .skip(above.size())
        .filter(row -> !row.isComment() && !heading.isRepeatedBy(row))
        .forEach(data::add);
    if (heading.isAssumed()) {
      if (data.isEmpty() && !above.stream().allMatch(TableRow::isComment)) {
        line = above.get(0).line();
        throw new IllegalArgumentException(
            "expected a heading, or an onset and an offset in seconds and a pitch");
      }
      int margin =
          data.stream()
              .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
              .min()
              .orElse(0);
      heading = TableHeading.assumed(margin);
    }
    above.stream().filter(row -> row.cells().size() > 1).forEach(heading::takeUnits);
    line = Math.max(1, headingLine);
    heading.check();
  }

  /**
   * A title such as "Take 2 of 3" has more words than numbers; a faulty note may have one number.
   */
  private static boolean isNote(TableRow row) {
    long numbers = row.cells().stream().filter(TableRow::isNumber).count();
    long words =
        row.cells().stream()
            .filter(cell -> cell.matches("(?s)\\p{L}.*") && !cell.matches("[A-G][#b]?\\d"))
            .count();
    return numbers > 0
        && row.cells().size() > 1
        && (words < numbers
            || TableRow.isNumber(row.cell(0))
            || (numbers >= 3 && row.cells().size() > 3));
  }

  private List<Note> notes() {
    // Some programs give velocities from 0 to 1.
    boolean fractions =
        data.stream()
            .map(row -> row.cell(heading.column(Field.VELOCITY)))
            .filter(TableRow::isNumber)
            .allMatch(cell -> TableRow.number(cell) <= 1 && cell.matches("0|.*[.,].*"));
    List<Note> notes = new ArrayList<>();
    for (TableRow row : data) {
      line = row.line();
      notes.add(note(row, fractions ? 127 : 1));
    }
    if (!notes.isEmpty()) {
      line = data.get(0).line();
      long lasting =
          notes.stream()
              .filter(note -> note.offsetSeconds() - note.onsetSeconds() > LONGEST_USUAL_SECONDS)
              .count();
      if (!heading.hasUnit(Field.ONSET) && 2 * lasting > notes.size()) {
        throw new IllegalArgumentException(
            "most notes would last over " + (int) LONGEST_USUAL_SECONDS + " s" + ASK_FOR_HEADING);
      }
      if (heading.isAssumed()
          && notes.stream().allMatch(note -> note.pitch() < LOWEST_USUAL_PITCH)) {
        throw new IllegalArgumentException(
            "the third column is too low for pitches" + ASK_FOR_HEADING);
      }
    }
    return notes;
  }

  private Note note(TableRow row, int velocityScale) {
    if (row.cells().size() > heading.width()) {
      throw new IllegalArgumentException(
          "it has " + row.cells().size() + " cells, and the heading " + heading.width());
    }
    double onset = seconds(row, Field.ONSET);
    double offset =
        heading.has(Field.OFFSET)
            ? seconds(row, Field.OFFSET)
            : onset + seconds(row, Field.DURATION);
    if (!(onset >= 0 && offset >= onset && offset <= MAX_SECONDS)) {
      throw new IllegalArgumentException(
          "a note cannot last from "
              + onset
              + " s to "
              + offset
              + " s"
              + (heading.isAssumed() ? ASK_FOR_HEADING : ""));
    }
    String given = row.cell(heading.column(Field.PITCH));
    double pitch =
        given.isEmpty() || TableRow.isNumber(given)
            ? number(row, Field.PITCH)
            : Pitches.parse(given);
    pitch = heading.inHertz() && TableRow.isNumber(given) ? Pitches.pitch(pitch) : pitch;
    if (!(pitch >= 0 && pitch <= 127)) {
      throw new IllegalArgumentException(
          "the pitch must be from 0 to 127, not "
              + given
              + (heading.inHertz() ? " Hz" : ASK_FOR_HEADING));
    }
    String loudness = row.cell(heading.column(Field.VELOCITY));
    boolean absent =
        loudness.isEmpty()
            || (heading.isAssumed() && !loudness.startsWith("#") && !TableRow.isNumber(loudness));
    double velocity = absent ? DEFAULT_VELOCITY : velocityScale * number(row, Field.VELOCITY);
    return new Note(
        onset,
        offset,
        (int) Math.round(pitch),
        (int) Math.round(Math.max(1, Math.min(127, velocity))));
  }

  private double seconds(TableRow row, Field field) {
    String cell = row.cell(heading.column(field));
    if (heading.inMilliseconds(field) && cell.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new IllegalArgumentException(
          "the comma in '" + cell + "' ms could mark thousands or decimals");
    }
    return number(row, field) / (heading.inMilliseconds(field) && !cell.contains(":") ? 1000 : 1);
  }

  private double number(TableRow row, Field field) {
    String cell = row.cell(heading.column(field));
    if (!TableRow.isNumber(cell)) {
      throw new IllegalArgumentException(
          "the "
              + TableHeading.name(field)
              + (cell.isEmpty()
                  ? " is missing"
                  : " '" + cell.substring(0, Math.min(40, cell.length())) + "' is no number"));
    }
    return TableRow.number(cell);
  }
}
