package dev.amt.io.internal.notes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which column of a table holds what, and in which unit. */
final class TableHeading {
  /** What a column can hold, and its names from the plainest to the vaguest. */
  enum Field {
    ONSET(
        "onset|start|begin|starttime|onsettime|noteon|ontime", "on|from|time|t|timestamp|position"),
    OFFSET("offset|end|stop|endtime|offsettime|noteoff|offtime", "off|to|until|release"),
    DURATION("duration|dur|length|len|noteduration|notelength"),
    PITCH(
        "(midi)?(pitch|key|note(number|num|no))(midi)?|midi(note|number)?|notemidi",
        "note",
        "freq|frequency|f0|hz",
        "(note|pitch)?name|label"),
    VELOCITY("(midi|note)?(velocity|vel)");

    private final String names;

    Field(String... names) {
      this.names = String.join(" ", names);
    }
  }

  private static final String SECONDS = "s|secs?|seconds?";
  private static final String MILLISECONDS = "ms|msecs?|millis|milliseconds?";
  private static final String HERTZ = "hz|hertz";
  private static final String NO_TIME =
      "ticks?|beats?|quarters?|samples?|frames?|bars?|min|minutes?|us|ns";
  private static final Pattern UNIT =
      Pattern.compile(String.join("|", SECONDS, MILLISECONDS, HERTZ, NO_TIME));

  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final Map<Integer, String> units = new HashMap<>();
  private final List<String> cells;
  private int partColumn = -1;

  private TableHeading(List<String> cells) {
    this.cells = cells;
  }

  /** Onset, offset, pitch and velocity, from a column on. */
  static TableHeading assumed(int first) {
    TableHeading heading = new TableHeading(List.of());
    for (Field field : List.of(Field.ONSET, Field.OFFSET, Field.PITCH, Field.VELOCITY)) {
      heading.columns.put(field, first + heading.columns.size());
    }
    return heading;
  }

  /**
   * Empty if the row names fewer than two columns that we know.
   *
   * @throws IllegalArgumentException if it names one twice
   */
  static Optional<TableHeading> of(TableRow row) {
    TableHeading heading = new TableHeading(row.cells());
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      List<String> words = new ArrayList<>(words(cell));
      String all = String.join("", words);
      words.stream()
          .filter(word -> UNIT.matcher(word).matches())
          .findFirst()
          .ifPresent(unit -> heading.units.put(names.size(), unit));
      if (all.matches("freq.*|f0.*")) {
        heading.units.putIfAbsent(names.size(), "hz");
      }
      words.removeIf(word -> word.equals("in") || UNIT.matcher(word).matches());
      names.add(words.isEmpty() ? all : String.join("", words));
    }
    for (Field field : Field.values()) {
      for (String pattern : field.names.split(" ", -1)) {
        int[] found =
            IntStream.range(0, names.size()).filter(i -> names.get(i).matches(pattern)).toArray();
        int[] usable =
            found.length < 2
                ? found
                : Arrays.stream(found).filter(i -> !heading.unit(i).matches(NO_TIME)).toArray();
        if (usable.length > 1 && !heading.columns.containsKey(field)) {
          throw new IllegalArgumentException(
              "both '"
                  + row.cell(usable[0])
                  + "' and '"
                  + row.cell(usable[1])
                  + "' could be the "
                  + name(field));
        }
        if (found.length > 0) {
          heading.columns.putIfAbsent(field, usable.length > 0 ? usable[0] : found[0]);
        }
      }
    }
    heading.partColumn = names.indexOf("part");
    return heading.columns.size() >= 2 ? Optional.of(heading) : Optional.empty();
  }

  private static List<String> words(String cell) {
    return Arrays.stream(
            cell.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .split("[^\\p{L}\\d]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static String name(Field field) {
    return field.name().toLowerCase(Locale.ROOT);
  }

  /** Takes the units that a row above or below the heading gives. */
  void takeUnits(TableRow row) {
    for (int column = 0; column < row.cells().size(); column++) {
      String unit = String.join("", words(row.cell(column))).replaceFirst("^in(?=.)", "");
      if (UNIT.matcher(unit).matches()) {
        units.put(column, unit);
      }
    }
  }

  /** Refuses a heading that lacks a column, or whose times cannot be told in seconds. */
  void check() {
    for (Field field :
        List.of(Field.ONSET, has(Field.DURATION) ? Field.DURATION : Field.OFFSET, Field.PITCH)) {
      if (!has(field)) {
        throw new IllegalArgumentException(
            "the heading names no "
                + name(field)
                + "; it needs onset, offset or duration, and pitch");
      }
    }
    for (Field field : List.of(Field.ONSET, has(Field.OFFSET) ? Field.OFFSET : Field.DURATION)) {
      if (unit(column(field)).matches(NO_TIME)) {
        throw new IllegalArgumentException(
            "the " + name(field) + " is in " + unit(column(field)) + "; it must be in s or ms");
      }
    }
  }

  /** The most cells that a row may have. Basic Pitch ends its rows with any number of bends. */
  int width() {
    return cells.isEmpty() || cells.get(cells.size() - 1).contains("bend")
        ? Integer.MAX_VALUE
        : cells.size();
  }

  boolean isAssumed() {
    return cells.isEmpty();
  }

  boolean isRepeatedBy(TableRow row) {
    return cells.equals(row.cells());
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  int column(Field field) {
    return columns.getOrDefault(field, Integer.MAX_VALUE);
  }

  /** Returns the part that a row names, or nothing. */
  String part(TableRow row) {
    return partColumn < 0 ? "" : row.cell(partColumn);
  }

  boolean hasUnit(Field field) {
    return !unit(column(field)).isEmpty();
  }

  boolean inMilliseconds(Field field) {
    return unit(column(hasUnit(field) ? field : Field.ONSET)).matches(MILLISECONDS);
  }

  boolean inHertz() {
    return unit(column(Field.PITCH)).matches(HERTZ);
  }

  private String unit(int column) {
    return units.getOrDefault(column, "");
  }
}
