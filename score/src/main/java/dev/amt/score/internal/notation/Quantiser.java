package dev.amt.score.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts the strikes of one staff on the grid, trading distance against simplicity by dynamic
 * programming. A cell is either plain or in triplets; staves are free to differ.
 */
final class Quantiser {
  private static final double JITTER_SECONDS = 0.022;
  private static final double HALVING_COST = 0.8;
  private static final double TRIPLET_COST = 1;
  private static final double SWITCH_COST = 1;
  private static final double MERGE_COST = 5;

  private record Choice(int tick, boolean triplet, double cost, @Nullable Choice previous) {}

  private final Grid grid;
  private final double jitterTicks;

  Quantiser(Grid grid) {
    this.grid = grid;
    jitterTicks = Math.max(JITTER_SECONDS / grid.tickSeconds(), 0.03 * grid.bars.cell);
  }

  List<Slot> place(List<Strike> strikes, boolean singleLine) {
    List<Choice> choices = List.of(new Choice(-1, false, 0, null));
    for (Strike strike : strikes) {
      List<Choice> next = new ArrayList<>();
      double exact = grid.tickAt(strike.seconds());
      offer(exact, grid.plain, false, choices, next);
      if (!grid.triplets.isEmpty()) {
        List<Integer> steps = new ArrayList<>(grid.triplets);
        steps.add(0, grid.bars.cell);
        offer(exact, steps, true, choices, next);
      }
      choices = next;
    }
    List<Integer> ticks = new ArrayList<>();
    Choice best = Collections.min(choices, Comparator.comparingDouble(Choice::cost));
    for (Choice at = best; at.previous() != null; at = at.previous()) {
      ticks.add(at.tick());
    }
    Collections.reverse(ticks);
    List<Slot> slots = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= ticks.size(); i++) {
      if (i == ticks.size() || !ticks.get(i).equals(ticks.get(from))) {
        slots.add(Slot.of(ticks.get(from), strikes.subList(from, i), singleLine));
        from = i;
      }
    }
    return slots;
  }

  /** Offers the grid points on either side of a strike, at every level of one family. */
  private void offer(
      double exact, List<Integer> steps, boolean triplet, List<Choice> before, List<Choice> next) {
    for (int level = 0; level < steps.size(); level++) {
      int step = steps.get(level);
      int below = ((int) (exact / step)) * step;
      for (int tick = below; tick <= below + step; tick += step) {
        if (level == 0 || tick % steps.get(level - 1) != 0) {
          double error = (tick - exact) / jitterTicks;
          double cost =
              error * error / 2 + level * HALVING_COST + (triplet ? level * TRIPLET_COST / 2 : 0);
          link(tick, triplet, cost, before, next);
        }
      }
    }
  }

  private void link(
      int tick, boolean triplet, double cost, List<Choice> before, List<Choice> next) {
    Choice best = null;
    for (Choice from : before) {
      boolean switches = from.triplet() != triplet;
      boolean sameCell = from.tick() >= 0 && from.tick() / grid.bars.cell == tick / grid.bars.cell;
      if (from.tick() <= tick && !(switches && sameCell)) {
        double total =
            from.cost()
                + cost
                + (switches ? SWITCH_COST : 0)
                + (from.tick() == tick ? MERGE_COST : 0);
        if (best == null || total < best.cost()) {
          best = new Choice(tick, triplet, total, from);
        }
      }
    }
    if (best != null) {
      next.add(best);
    }
  }
}
