package dev.amt.score.internal.rhythm;

import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.search.CheapestPath;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the tempi that a page names, in quarters a minute, by the quarter at which each starts. */
final class TempoMarks {
  /** A tempo that lasts fewer quarters is rubato, and gets no mark: in a file, and if played. */
  private static final double STATED_QUARTERS = 4;

  private static final int PLAYED_BARS = 4;

  /** A tempo gets a new mark if it changes by this share: in a file, and if played. */
  private static final double STATED_CHANGE = 0.015;

  private static final double PLAYED_CHANGE = 0.06;

  /** A change must also be this many times the player's usual straying from bar to bar. */
  private static final double RUBATO = 4;

  private TempoMarks() {}

  static NavigableMap<Double, Double> stated(TempoMap map) {
    NavigableMap<Double, Double> marks = new TreeMap<>();
    double start = map.quartersOf(map.start());
    double end = map.quartersOf(map.lastBeat());
    NavigableMap<Double, Double> tempi = map.tempi();
    tempi.forEach(
        (at, tempo) -> {
          Double next = tempi.higherKey(at);
          double from = Math.max(at, start);
          double before = marks.isEmpty() ? 0 : marks.lastEntry().getValue();
          if ((next == null ? from < end || from == start : next - from >= STATED_QUARTERS)
              && Math.abs(tempo - before) > STATED_CHANGE * before) {
            marks.put(from, tempo);
          }
        });
    return marks;
  }

  /** Returns none if one tempo holds throughout. */
  static NavigableMap<Double, Double> played(TempoMap map) {
    int[] lines =
        IntStream.rangeClosed(map.firstBeat(), map.lastBeat()).filter(map::isDownbeat).toArray();
    NavigableMap<Double, Double> marks = new TreeMap<>();
    if (lines.length <= 2 * PLAYED_BARS) {
      return marks;
    }
    double[] logs =
        IntStream.range(1, lines.length)
            .mapToDouble(
                i ->
                    Math.log(
                        60
                            * (map.quartersOf(lines[i]) - map.quartersOf(lines[i - 1]))
                            / (map.secondsAt(lines[i]) - map.secondsAt(lines[i - 1]))))
            .toArray();
    double straying =
        median(
            IntStream.range(1, logs.length)
                .mapToDouble(i -> Math.abs(logs[i] - logs[i - 1]))
                .toArray(),
            0,
            logs.length - 1);
    double least = Math.max(PLAYED_CHANGE, RUBATO * straying);
    DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
    int levels = 60;
    double step = (range.getMax() - range.getMin()) / (levels - 1);
    // A pause or a fermata costs no more than any other bar that is far off.
    int[] path =
        CheapestPath.of(
            logs.length,
            levels,
            (bar, level) ->
                Math.min(1, Math.abs(logs[bar] - range.getMin() - level * step) / least),
            (bar, from, to) -> PLAYED_BARS / 2.0 - 0.1);
    for (int from = 0, to = 1; to <= path.length; to++) {
      if (to == path.length || path[to] != path[from]) {
        double tempo = median(logs, from, to);
        if (to - from >= PLAYED_BARS - 1
            && (marks.isEmpty()
                || Math.abs(tempo - Math.log(marks.lastEntry().getValue())) > least)) {
          marks.put(map.quartersOf(marks.isEmpty() ? map.start() : lines[from]), Math.exp(tempo));
        }
        from = to;
      }
    }
    return marks.size() > 1 ? marks : new TreeMap<>();
  }

  private static double median(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).sorted().skip((to - from) / 2).findFirst().orElseThrow();
  }
}
