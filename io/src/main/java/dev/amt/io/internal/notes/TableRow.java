package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

  /** Finds the encoding and the separator. Empty rows are left out. */
  static List<TableRow> read(byte[] bytes) throws IOException {
    String text =
        decode(bytes)
            .replace("\uFEFF", "")
            .replaceAll("[\u00A0\u202F]", " ")
            .replace('\u2212', '-')
            .replace("\u001A", "");
    List<TableRow> best = List.of();
    long most = -1;
    for (char separator : "\t;,| ".toCharArray()) {
      List<TableRow> rows = split(text, separator);
      long count = rows.stream().filter(row -> row.cells.size() >= 3 && row.holdsNumbers()).count();
      if (count > most || (most == 0 && width(rows) > width(best) && separator != ' ')) {
        best = rows;
        most = count;
      }
    }
    return best;
  }

  private static int width(List<TableRow> rows) {
    return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || bytes[0] == -1 || bytes[0] == -2)) {
      return new String(
          bytes,
          bytes[0] == -1 || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, UTF_8);
    return text.contains("\uFFFD") ? new String(bytes, ISO_8859_1) : text;
  }

  private static List<TableRow> split(String text, char separator) throws IOException {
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
      for (CsvRecord record : csv) {
        List<String> cells = new ArrayList<>(record.getFields());
        cells.replaceAll(cell -> cell.strip().replaceFirst("^[\"']([^\"']*)[\"']?$", "$1"));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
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
