package dev.amt.app.evaluate;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.amt.app.cli.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the figures, for people or for programs. */
final class Reports {
  private static final int JSON_VERSION = 1;
  private static final int TEXT_COLUMNS = 2;

  private Reports() {}

  /** A table of the measures that apply. {@code unit} says what the lines' names are. */
  static void table(List<ReportLine> lines, String unit, PrintWriter out) {
    List<Measure> measures =
        Arrays.stream(Measure.values())
            .filter(measure -> lines.stream().anyMatch(line -> line.figures().containsKey(measure)))
            .toList();
    List<String> headings = new ArrayList<>(List.of("method", unit, "files"));
    measures.forEach(measure -> headings.add(measure.heading));
    headings.add("speed");
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (ReportLine line : lines) {
      List<String> row = new ArrayList<>();
      row.add(line.method());
      row.add(Messages.oneLine(line.name()));
      row.add(Integer.toString(line.files()));
      for (Measure measure : measures) {
        Double figure = line.figures().get(measure);
        row.add(figure == null ? "-" : decimal(figure));
      }
      row.add(String.format(Locale.ROOT, "%.0fx", line.speed()));
      rows.add(row);
    }
    printAligned(rows, out);
  }

  static void json(List<ReportLine> lines, String unit, PrintWriter out) throws IOException {
    List<Map<String, Object>> results = new ArrayList<>();
    for (ReportLine line : lines) {
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("method", line.method());
      result.put(unit, line.name());
      result.put("files", line.files());
      line.figures()
          .forEach((measure, value) -> result.put(measure.field, new BigDecimal(decimal(value))));
      result.put("speed", new BigDecimal(decimal(line.speed())));
      results.add(result);
    }
    out.println(
        JSON.std
            .with(JSON.Feature.PRETTY_PRINT_OUTPUT)
            .composeString()
            .startObject()
            .put("version", JSON_VERSION)
            .putObject("results", results)
            .end()
            .finish());
  }

  private static void printAligned(List<List<String>> rows, PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        cells.add(column < TEXT_COLUMNS ? row.get(column) + padding : padding + row.get(column));
      }
      out.println(String.join("  ", cells));
    }
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
