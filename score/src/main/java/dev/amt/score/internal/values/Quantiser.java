package dev.amt.score.internal.values;

import dev.amt.score.internal.rhythm.Texture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the onsets of one staff on the grid, trading distance against simplicity by dynamic
 * programming. A cell is either plain or in triplets; staves are free to differ.
 */
public final class Quantiser {
  private static final double SEQUENCED_JITTER_TICKS = 0.3;

  private static final double HALVING_COST = 0.8;
  private static final double TRIPLET_COST = 0.5;
  private static final double SWITCH_COST = 1;
  private static final double MERGE_COST = 5;

  /** Of merging in a chorale or a strum, where both onsets then sound on together. */
  private static final double RAGGED_COST = 0.5;

  /**
   * Of a value below a sixteenth, or in a chorale or a song an eighth, where few notes are so
   * quick.
   */
  private static final double RARE_COST = 2.5;

  private static final double RARE_SHARE = 0.1;

  /** What a quick triplet saves if its three notes are evenly played. */
  private static final double EVEN_GAIN = 1.5;

  /** Of a long note just before or after the beat, which was more likely meant to be on it. */
  private static final double OFF_BEAT_COST = 3;

  private record Choice(int tick, boolean triplet, double cost, @Nullable Choice previous) {}

  private final TickGrid grid;
  private final Texture texture;
  private final List<OnsetGroup> onsets;
  private final double[] exact;
  private final double jitterTicks;
  private final Map<Integer, Boolean> rareSteps = new HashMap<>();

  public Quantiser(TickGrid grid, Texture texture, List<OnsetGroup> onsets) {
    this.grid = grid;
    this.texture = texture;
    this.onsets = onsets;
    exact = onsets.stream().mapToDouble(onset -> grid.tickAt(onset.seconds())).toArray();
    jitterTicks =
        grid.sequenced
            ? SEQUENCED_JITTER_TICKS
            : Math.max(texture.jitterSeconds / grid.tickSeconds(), 0.03 * grid.cell);
  }

  public List<PlacedGroup> place() {
    List<Integer> tripletSteps = new ArrayList<>(grid.triplets);
    tripletSteps.add(0, grid.cell);
    List<Choice> choices = List.of(new Choice(-1, false, 0, null));
    for (int i = 0; i < onsets.size(); i++) {
      List<Choice> next = new ArrayList<>(offers(i, grid.plain, false, choices));
      if (!grid.triplets.isEmpty()) {
        next.addAll(offers(i, tripletSteps, true, choices));
      }
      choices = next;
    }
    List<Integer> ticks = new ArrayList<>();
    Choice best = Collections.min(choices, Comparator.comparingDouble(Choice::cost));
    for (Choice at = best; at.previous() != null; at = at.previous()) {
      ticks.add(at.tick());
    }
    Collections.reverse(ticks);
    List<PlacedGroup> groups = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= ticks.size(); i++) {
      if (i == ticks.size() || !ticks.get(i).equals(ticks.get(from))) {
        groups.add(PlacedGroup.of(ticks.get(from), onsets.subList(from, i), texture));
        from = i;
      }
    }
    return groups;
  }

  /** Offers the grid points on either side of an onset, at every level of one family. */
  private List<Choice> offers(int i, List<Integer> steps, boolean triplet, List<Choice> before) {
    List<Choice> offers = new ArrayList<>();
    double mergeCost = isRagged(i) ? RAGGED_COST : MERGE_COST;
    for (int level = 0; level < steps.size(); level++) {
      int step = steps.get(level);
      int below = ((int) (exact[i] / step)) * step;
      for (int tick = below; tick <= below + step; tick += step) {
        if (level == 0 || tick % steps.get(level - 1) != 0) {
          double cost =
              distanceCost(distance(i, tick) / jitterTicks)
                  + level * (HALVING_COST + (triplet ? TRIPLET_COST : 0))
                  + (rareSteps.computeIfAbsent(step, this::isRare) ? RARE_COST : 0)
                  + (TickGrid.isTriplet(tick) ? evenness(i, step) : 0)
                  + (isTiedOver(i, tick) || isLateEntry(i, tick) ? OFF_BEAT_COST : 0);
          Choice choice = link(tick, triplet, cost, mergeCost, before);
          if (choice != null) {
            offers.add(choice);
          }
        }
      }
    }
    return offers;
  }

  /** In swing, a lone offbeat may be late even where another staff has triplets. */
  private double distance(int i, int tick) {
    double early = tick - exact[i];
    boolean lone = i == 0 || exact[i - 1] < tick - grid.cell / 3.0;
    return grid.swings() && lone && 2 * (tick % grid.cell) == grid.cell
        ? Math.min(Math.abs(early), Math.abs(early + grid.cell / 6.0))
        : early;
  }

  /** Student's t with eight degrees of freedom: now and then a note is far out of time. */
  private static double distanceCost(double deviations) {
    return 4.5 * Math.log1p(deviations * deviations / 8);
  }

  private boolean isRare(int step) {
    if (grid.swings() && texture.isLoose() && !grid.sequenced && step < grid.cell / 3) {
      return true;
    }
    return step
            < grid.cell
                / (texture == Texture.CHORALE
                        || texture == Texture.ENSEMBLE_LINE
                        || texture.isLoose()
                    ? 2
                    : 4)
        && IntStream.range(1, exact.length)
                .filter(i -> exact[i] - exact[i - 1] < 1.4 * step)
                .count()
            < RARE_SHARE * exact.length;
  }

  /** The cost of a place in a triplet, by the onsets around it. */
  private double evenness(int i, int step) {
    if (isAmongThree(i, step)) {
      return 3 * step < grid.cell ? -EVEN_GAIN : 0;
    }
    return texture.isLoose() ? RARE_COST : 0;
  }

  /** Whether an onset is the second or third of three even ones, a step or two apart. */
  private boolean isAmongThree(int i, int step) {
    for (int first = Math.max(0, i - 2); first < i && first + 3 < exact.length; first++) {
      int from = first;
      for (int gap : new int[] {step, 2 * step}) {
        if (IntStream.rangeClosed(1, 3)
            .allMatch(n -> Math.abs(exact[from + n] - exact[from] - n * gap) < 0.35 * step)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an onset on a tick would sound mostly after the next cell has begun. */
  private boolean isTiedOver(int i, int tick) {
    int early = grid.cell - tick % grid.cell;
    int end = tick + 3 * early;
    return 4 * early <= grid.cell
        && (i + 1 == exact.length || exact[i + 1] > end)
        && grid.tickAt(release(i)) > end;
  }

  /** Whether a singer would come in just after the start of a cell, and hold the note past it. */
  private boolean isLateEntry(int i, int tick) {
    int late = tick % grid.cell;
    return texture == Texture.LOOSE_LINE
        && !grid.sequenced
        && late > 0
        && 4 * late <= grid.cell
        && (i == 0 || exact[i - 1] < tick - 2 * late)
        && grid.tickAt(release(i)) > tick + grid.cell;
  }

  private boolean isRagged(int i) {
    return (texture == Texture.CHORALE || texture == Texture.STRUMMED)
        && i > 0
        && release(i - 1) > onsets.get(i).seconds() + 0.2;
  }

  private double release(int i) {
    return onsets.get(i).heads().stream()
        .mapToDouble(head -> head.note().offsetSeconds())
        .min()
        .orElseThrow();
  }

  private @Nullable Choice link(
      int tick, boolean triplet, double cost, double mergeCost, List<Choice> before) {
    Choice best = null;
    for (Choice from : before) {
      boolean switches = from.triplet() != triplet;
      boolean sameCell = from.tick() >= 0 && from.tick() / grid.cell == tick / grid.cell;
      if (from.tick() <= tick && !(switches && sameCell)) {
        double total =
            from.cost()
                + cost
                + (switches && !grid.swings() ? SWITCH_COST : 0)
                + (from.tick() == tick ? mergeCost : 0);
        if (best == null || total < best.cost()) {
          best = new Choice(tick, triplet, total, from);
        }
      }
    }
    return best;
  }
}
