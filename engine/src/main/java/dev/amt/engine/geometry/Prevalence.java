package dev.amt.engine.geometry;

import dev.amt.engine.evaluation.Accuracy;
import dev.amt.engine.internal.methods.geometric.SemitoneCells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * How often false fundamentals and their types arise when random tones are played (Goodman 5.1).
 *
 * <pre>{@code
 * Prevalence.simulate(1, 10, 20_000, 1).share(EdgeType.IRREDUCIBLE);
 * }</pre>
 */
public final class Prevalence {
  private final Map<EdgeType, Double> tally = new EnumMap<>(EdgeType.class);
  private final Set<Set<EdgeType>> terminalSets = new HashSet<>();

  private long falseFundamentals;
  private Accuracy naive = new Accuracy(0, 0, 0);
  private Accuracy counting = naive;

  private Prevalence() {}

  /**
   * Plays random sets of distinct tones from the whole grid.
   *
   * @param fewestNotes the smallest number of tones at once, from 1
   * @param mostNotes the largest, up to 120
   * @param gridsPerCount how many sets to draw for each number of tones
   * @param seed the same seed gives the same result
   */
  public static Prevalence simulate(int fewestNotes, int mostNotes, int gridsPerCount, long seed) {
    if (fewestNotes < 1 || mostNotes < fewestNotes || mostNotes > SemitoneCells.COUNT) {
      throw new IllegalArgumentException(
          "the notes must run upward within 1 to 120, not " + fewestNotes + " to " + mostNotes);
    }
    if (gridsPerCount < 1) {
      throw new IllegalArgumentException("at least one grid is needed, not " + gridsPerCount);
    }
    Random random = new Random(seed);
    List<Tone> tones = new ArrayList<>();
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      tones.add(new Tone(SemitoneCells.LOWEST_PITCH + cell));
    }
    Prevalence result = new Prevalence();
    for (int notes = fewestNotes; notes <= mostNotes; notes++) {
      for (int i = 0; i < gridsPerCount; i++) {
        for (int j = 0; j < notes; j++) {
          Collections.swap(tones, j, j + random.nextInt(tones.size() - j));
        }
        result.add(Grid.of(tones.subList(0, notes)));
      }
    }
    return result;
  }

  private void add(Grid grid) {
    Grid heard = grid.withOvertones();
    naive = naive.plus(score(grid, heard.naiveFundamentals()));
    counting = counting.plus(score(grid, heard.countedFundamentals()));
    for (EdgeCase edgeCase : EdgeCase.allIn(grid)) {
      Set<EdgeType> types = edgeCase.terminalTypes();
      types.forEach(type -> tally.merge(type, 1.0 / types.size(), Double::sum));
      terminalSets.add(types);
      falseFundamentals++;
    }
  }

  /** The type's share, 0 to 1, when each false fundamental is split among its terminal types. */
  public double share(EdgeType type) {
    return falseFundamentals == 0 ? 0 : tally.getOrDefault(type, 0.0) / falseFundamentals;
  }

  /** The sets of terminal types that occurred. */
  public Set<Set<EdgeType>> terminalSets() {
    return Collections.unmodifiableSet(terminalSets);
  }

  /** Played tones as a share of those played and the false fundamentals (figure 5.4). */
  public double naiveAccuracy() {
    return (double) naive.reference() / (naive.reference() + falseFundamentals);
  }

  /** How well the naive algorithm does. It finds every played tone up to B7. */
  public Accuracy naive() {
    return naive;
  }

  /** How well the generator-counting algorithm does. */
  public Accuracy counting() {
    return counting;
  }

  private static Accuracy score(Grid played, Grid found) {
    int tones = played.tones().size();
    return new Accuracy(tones - played.without(found).tones().size(), tones, found.tones().size());
  }
}
