package dev.amt.score.internal.signs;

import dev.amt.engine.internal.search.CheapestPath;
import dev.amt.score.internal.sheet.Clef;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.Sheet.OctaveSign;
import dev.amt.score.internal.sheet.Sheet.Voice;
import dev.amt.score.internal.sheet.TickSpan;
import dev.amt.score.internal.sheet.WrittenValue;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Chooses the 8va and 8vb signs of one staff. There is no 15ma, which MuseScore 3 prints as 8va.
 */
public final class OctaveSigns {
  private static final int[] OCTAVES = {0, 1, -1};

  /** Three ledger lines are read with ease: so many steps from the middle line. */
  private static final int EASY_STEPS = 11;

  /** The costs are in far ledger lines. */
  private static final double CHANGE = 1.6;

  private static final double EACH_BEAT = 0.15;

  /** What lies between two places at which a sign may start or stop. */
  private record Stretch(int start, int cell, Clef clef, List<WrittenValue> values) {
    double cost(int octaves) {
      if (octaves != 0 && octaves > 0 != clef.isTreble()) {
        return Double.POSITIVE_INFINITY;
      }
      double cost = 0;
      for (WrittenValue value : values) {
        cost += EACH_BEAT * Math.abs(octaves) * value.ticks() / cell;
        int farthest = 0;
        for (Head head : value.struck()) {
          int height = clef.height(head) - 7 * octaves;
          // Ledger lines that the sign itself causes are worse.
          farthest = Math.max(farthest, Math.abs(height) + (height * octaves < 0 ? 6 : 0));
        }
        cost += Math.max(0, farthest - EASY_STEPS) / 2.0 * (farthest > EASY_STEPS + 3 ? 2 : 1);
      }
      return cost;
    }

    boolean isSilent() {
      return values.stream().allMatch(value -> value.chord() == null);
    }
  }

  private OctaveSigns() {}

  /**
   * Returns the signs that spare the most far ledger lines, by their first tick. Each starts and
   * stops with a value of a bar's first voice.
   */
  public static NavigableMap<Integer, OctaveSign> choose(
      List<List<Voice>> bars, List<Clef> clefs, int cell) {
    List<Stretch> stretches = stretches(bars, clefs, cell);
    int[] path =
        CheapestPath.of(
            stretches.size(),
            OCTAVES.length,
            (i, state) ->
                stretches.get(i).cost(OCTAVES[state])
                    + (state > 0 && (i == 0 || i == stretches.size() - 1) ? CHANGE : 0),
            (i, from, to) -> CHANGE);
    NavigableMap<Integer, OctaveSign> signs = new TreeMap<>();
    int start = -1;
    for (int i = 0; i < path.length; i++) {
      Stretch stretch = stretches.get(i);
      start = i > 0 && path[i] != path[i - 1] ? -1 : start;
      if (path[i] > 0 && !stretch.isSilent()) {
        start = start < 0 ? stretch.start() : start;
        int end = stretch.values().stream().mapToInt(WrittenValue::end).max().orElseThrow();
        signs.put(start, new OctaveSign(new TickSpan(start, end), OCTAVES[path[i]]));
      }
    }
    return signs;
  }

  /** No stretch starts within a beat, a triplet or a note. */
  private static List<Stretch> stretches(List<List<Voice>> bars, List<Clef> clefs, int cell) {
    List<Stretch> stretches = new ArrayList<>();
    for (int bar = 0; bar < bars.size(); bar++) {
      List<Voice> voices = bars.get(bar);
      List<WrittenValue> others =
          IntStream.range(1, voices.size())
              .boxed()
              .flatMap(i -> voices.get(i).symbols().stream())
              .filter(value -> value.chord() != null)
              .toList();
      for (WrittenValue value : voices.get(0).symbols()) {
        int tick = value.start();
        if (stretches.isEmpty()
            || (tick % cell == 0
                && value.startsAnew()
                && others.stream()
                    .noneMatch(
                        other ->
                            other.start() == tick
                                ? !other.startsAnew()
                                : other.start() < tick && other.end() > tick))) {
          stretches.add(new Stretch(tick, cell, clefs.get(bar), new ArrayList<>()));
        }
        List<WrittenValue> values = stretches.get(stretches.size() - 1).values();
        values.add(value);
        others.stream()
            .filter(other -> other.start() >= tick && other.start() < value.end())
            .forEach(values::add);
      }
    }
    return stretches;
  }
}
