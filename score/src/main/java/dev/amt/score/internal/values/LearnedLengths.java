package dev.amt.score.internal.values;

import dev.amt.engine.Note;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.NoteValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Lets the network overrule the lengths that the rules gave the notes of one staff. It knows when a
 * short note stands for a long one, and a held one for a short.
 */
public final class LearnedLengths {
  /** What the rules' length adds to the probability of the network's. */
  private static final double RULES = 0.15;

  /** The log odds against writing one chord as two voices. */
  private static final double SECOND_VOICE = 0.5;

  private static final double UNFORESEEN = 0.01;

  private record Ending(int tick, double logOdds) {}

  private final TickGrid grid;
  private final Function<Note, Map<Integer, Double>> ends;
  private final NavigableSet<Integer> starts = new TreeSet<>();

  /** {@code ends} gives the probability of each tick at which a note may end. */
  public LearnedLengths(
      TickGrid grid, List<PlacedGroup> groups, Function<Note, Map<Integer, Double>> ends) {
    this.grid = grid;
    this.ends = ends;
    groups.forEach(group -> starts.add(group.tick()));
  }

  /** Takes and returns a group as one chord, or as two with the higher first. */
  public List<Chord> revise(PlacedGroup group, List<Chord> ruled) {
    List<Head> heads = group.heads();
    List<Map<Integer, Double>> odds = new ArrayList<>();
    for (Head head : heads) {
      Map<Integer, Double> ticks = new TreeMap<>();
      ends.apply(head.note())
          .forEach((tick, share) -> ticks.merge(writable(tick), share, Double::sum));
      ticks.keySet().removeIf(tick -> tick <= group.tick());
      // What the network cannot foresee, such as the end of the piece, is left to the rules.
      double rest = 1 - ticks.values().stream().mapToDouble(share -> share).sum();
      ruled.stream()
          .filter(chord -> chord.heads().contains(head))
          .forEach(chord -> ticks.merge(chord.end(), RULES + rest, Double::sum));
      odds.add(ticks);
    }
    Ending whole = likeliest(odds);
    List<Chord> chords = List.of(chord(group, heads, group.graces(), whole, ruled));
    double best = whole.logOdds() + SECOND_VOICE;
    for (int split = 1; split < heads.size(); split++) {
      Ending low = likeliest(odds.subList(0, split));
      Ending high = likeliest(odds.subList(split, heads.size()));
      if (low.logOdds() + high.logOdds() > best) {
        best = low.logOdds() + high.logOdds();
        chords =
            List.of(
                chord(group, heads.subList(split, heads.size()), group.graces(), high, ruled),
                chord(group, heads.subList(0, split), List.of(), low, ruled));
      }
    }
    return chords;
  }

  private static Chord chord(
      PlacedGroup group, List<Head> heads, List<Head> graces, Ending ending, List<Chord> ruled) {
    return new Chord(
        group.tick(),
        ending.tick(),
        heads,
        graces,
        ruled.stream().anyMatch(chord -> chord.staccato() && chord.end() == ending.tick()));
  }

  private static Ending likeliest(List<Map<Integer, Double>> odds) {
    return odds.stream()
        .flatMap(ticks -> ticks.keySet().stream())
        .distinct()
        .map(
            tick ->
                new Ending(
                    tick,
                    odds.stream()
                        .mapToDouble(ticks -> Math.log(UNFORESEEN + ticks.getOrDefault(tick, 0.0)))
                        .sum()))
        .max(Comparator.comparingDouble(Ending::logOdds))
        .orElseThrow();
  }

  /** A note ends where another starts, or else on a plain eighth or the end of a triplet. */
  private int writable(int tick) {
    int cell = tick / grid.cell * grid.cell;
    boolean triplet = starts.subSet(cell, cell + grid.cell).stream().anyMatch(TickGrid::isTriplet);
    int step =
        triplet
            ? grid.cell
            : grid.plain.get(
                Math.min(grid.plain.size() - 1, grid.cell < NoteValue.QUARTER ? 0 : 1));
    Integer next = starts.ceiling(tick);
    return Math.min(next == null ? Integer.MAX_VALUE : next, (tick + step - 1) / step * step);
  }
}
