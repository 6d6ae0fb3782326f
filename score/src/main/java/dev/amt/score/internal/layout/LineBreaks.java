package dev.amt.score.internal.layout;

import dev.amt.engine.ChordSymbol;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.TickSpan;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Breaks a song into lines: a new one for each section, of four bars where they fit. */
final class LineBreaks {
  /** What a line holds after its clef, in staff spaces. Each sharp or flat takes one more. */
  private static final double ROOM = 123;

  /**
   * A dense song gets a staff of this size, if that leaves no more than this share of its lines.
   */
  private static final double SMALL_STAFF = 0.86;

  private static final double FEWER_LINES = 0.92;

  /** A chart with more lines takes eight bars to each. */
  private static final int MOST_CHART_LINES = 14;

  private final List<Bar> bars;
  private final NavigableSet<Integer> sections;

  /** The width of each bar; 0 for the later ones of a multi-bar rest. */
  private final double[] widths;

  private final double room;

  LineBreaks(
      List<Bar> bars,
      List<Sheet.Staves> parts,
      NavigableMap<Integer, ChordSymbol> chords,
      Map<Integer, Integer> multiRests,
      NavigableSet<Integer> sections) {
    this.bars = bars;
    this.sections = sections;
    room =
        (parts.size() > 1 ? 1.1 * ROOM : ROOM)
            - Math.abs(parts.get(0).transposition().move(bars.get(0).key()).fifths());
    widths = IntStream.range(0, bars.size()).mapToDouble(i -> width(i, parts, chords)).toArray();
    multiRests.forEach(
        (first, count) -> {
          Arrays.fill(widths, first, first + count, 0);
          widths[first] = 14;
        });
  }

  /** Each place at which a note starts is as wide as the widest thing there. */
  private double width(
      int bar, List<Sheet.Staves> parts, NavigableMap<Integer, ChordSymbol> chords) {
    Map<Integer, Double> columns = new HashMap<>();
    for (Sheet.Staves part : parts) {
      part.staves().stream()
          .flatMap(staff -> staff.bars().get(bar).stream())
          .flatMap(voice -> voice.symbols().stream())
          .forEach(
              symbol -> {
                int letters =
                    part.lyrics().getOrDefault(symbol.start(), List.of()).stream()
                        .mapToInt(text -> text.syllable().text().length())
                        .max()
                        .orElse(0);
                columns.merge(
                    symbol.start(),
                    Math.max(symbol.ticks() < NoteValue.QUARTER ? 2.5 : 3.2, letters + 0.9),
                    Math::max);
              });
    }
    TickSpan span = bars.get(bar).span();
    return 2
        + Math.max(
            columns.values().stream().mapToDouble(width -> width).sum(),
            chords.subMap(span.start(), span.end()).values().stream()
                .mapToDouble(chord -> 1.5 * chord.toString().length() + 1.5)
                .sum());
  }

  Roadmap.Lines find(boolean chart) {
    NavigableSet<Integer> lines = find(4, room);
    NavigableSet<Integer> smaller = find(4, room / SMALL_STAFF);
    if (!chart && smaller.size() + 1 <= FEWER_LINES * (lines.size() + 1)) {
      return new Roadmap.Lines(smaller, SMALL_STAFF);
    }
    for (int wanted = 8;
        chart
            && lines.size() >= (wanted == 8 ? MOST_CHART_LINES : 2 * MOST_CHART_LINES)
            && wanted <= 16;
        wanted += 8) {
      lines = find(wanted, wanted * room / 4);
    }
    return new Roadmap.Lines(lines, 1);
  }

  private NavigableSet<Integer> find(int wanted, double width) {
    // A pickup, or one bar before the first section, counts as no bar.
    boolean leadIn =
        bars.get(0).number() == 0
            || (bars.size() > 1
                && !sections.isEmpty()
                && sections.first() == bars.get(1).span().start());
    int[] units =
        IntStream.range(0, bars.size()).filter(i -> widths[i] > 0 && (i != 1 || !leadIn)).toArray();
    double[] costs = new double[units.length + 1];
    int[] next = new int[units.length + 1];
    for (int from = units.length - 1; from >= 0; from--) {
      costs[from] = Double.POSITIVE_INFINITY;
      for (int to = from + 1; to <= Math.min(units.length, from + wanted * 3 / 2); to++) {
        double used =
            Arrays.stream(widths, units[from], to < units.length ? units[to] : bars.size()).sum();
        boolean closes =
            to == units.length || sections.contains(bars.get(units[to]).span().start());
        double cost =
            oddness(to - from, wanted) * (closes ? 0.9 : 1) + Math.max(0, used - width) + costs[to];
        if (cost < costs[from]) {
          costs[from] = cost;
          next[from] = to;
        }
        if (closes) {
          break;
        }
      }
    }
    NavigableSet<Integer> lines = new TreeSet<>();
    for (int at = next[0]; at < units.length; at = next[at]) {
      lines.add(bars.get(units[at]).span().start());
    }
    return lines;
  }

  private static double oddness(int count, int wanted) {
    return count == wanted
        ? 0.5
        : count == 1
            ? 8
            : 2 * count == wanted ? 1.8 : 2.6 + 0.4 * Math.abs(count - wanted) * 4 / wanted;
  }
}
