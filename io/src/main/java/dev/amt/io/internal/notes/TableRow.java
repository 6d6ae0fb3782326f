package dev.amt.io.internal.notes;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.amt.io.FileLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of a table that was typed, or saved by a spreadsheet in any country.
 *
 * @param line where it starts in the file, from 1
 * @param cells without the empty ones at the end
 */
record TableRow(long line, List<String> cells) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,3}:){0,2}(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

  private static final Pattern QUOTED = Pattern.compile("^[\"']([^\"']*)[\"']?$");

  /** The separator is told from the rows at the top. */
  private static final int SAMPLE_ROWS = 1000;

  /** Leaves room for a title, a heading and comments, or Audacity's second row of each label. */
  private static final int MOST_ROWS = 2 * FileLimits.NOTES + SAMPLE_ROWS;

  /** Finds the separator. Empty rows are left out. */
  static List<TableRow> read(String saved) throws IOException {
    if (saved.lines().filter(line -> !line.isBlank()).skip(MOST_ROWS).findAny().isPresent()) {
      FileLimits.check(MOST_ROWS, FileLimits.NOTES, "notes");
    }
    String text = saved.replaceAll("[\u00A0\u202F\uFFFD]", " ").replace('\u2212', '-');
    List<TableRow> best = List.of();
    char chosen = ',';
    long most = -1;
    for (char separator : "\t;,| ".toCharArray()) {
      List<TableRow> rows = split(text, separator, SAMPLE_ROWS);
      long count = rows.stream().filter(row -> row.cells.size() >= 3 && row.holdsNumbers()).count();
      if (count > most || (most == 0 && width(rows) > width(best) && separator != ' ')) {
        best = rows;
        chosen = separator;
        most = count;
      }
    }
    return split(text, chosen, Integer.MAX_VALUE);
  }

  private static int width(List<TableRow> rows) {
    return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
  }

  private static List<TableRow> split(String text, char separator, int mostRows)
      throws IOException {
    String even =
        separator == ' ' ? text.replaceAll("(?m)^\\h++", "").replaceAll("[,;]?\\h++", " ") : text;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(even)) {
      List<TableRow> rows = new ArrayList<>();
      long cellCount = 0;
      for (CsvRecord record : csv) {
        if (rows.size() == mostRows) {
          break;
        }
        List<String> cells = new ArrayList<>(record.getFields());
        cells.replaceAll(cell -> QUOTED.matcher(cell.strip()).replaceFirst("$1"));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        cellCount += cells.size();
        FileLimits.check(cellCount, FileLimits.TABLE_CELLS, "cells");
        if (cells.stream().anyMatch(cell -> cell.lines().count() > 2)) {
          throw new IOException(
              "line " + record.getStartingLineNumber() + ": a quotation mark is not closed");
        }
        if (separator == ' ' && cells.size() > 1 && cells.get(0).equals("#")) {
          // NumPy's heading: the mark is no column.
          cells.set(0, "# " + cells.remove(1));
        }
        if (!cells.isEmpty()) {
          rows.add(new TableRow(record.getStartingLineNumber(), cells));
        }
      }
      return rows;
    } catch (CsvParseException e) {
      throw new IOException("it is not a table of notes", e);
    }
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** Takes a decimal comma, and minutes before a colon. */
  static double number(String cell) {
    double number = 0;
    for (String field : cell.split(":", -1)) {
      number = 60 * number + Double.parseDouble(field.replace(',', '.'));
    }
    return number;
  }

  /** Whether it is meant as a note, though it may be a faulty one. */
  boolean holdsNumbers() {
    return cells.stream().filter(TableRow::isNumber).count() >= 2;
  }

  /**
   * A spreadsheet's error, such as #DIV/0!, starts no comment. Audacity's frequencies start with a
   * backslash.
   */
  boolean isComment() {
    String first = cells.get(0);
    return first.matches("(?s)#(\\s.*)?|\\\\|sep=.*") || (first.startsWith("#") && !holdsNumbers());
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
