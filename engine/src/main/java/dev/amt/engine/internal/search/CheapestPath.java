package dev.amt.engine.internal.search;

/**
 * The Viterbi algorithm, for choices that cost something to change: keys, chords, clefs and frets.
 */
public final class CheapestPath {
  /** The cost of a state at a step. */
  public interface Stay {
    double cost(int step, int state);
  }

  /** The cost of reaching another state at a step; never negative. */
  public interface Change {
    double cost(int step, int from, int to);
  }

  private CheapestPath() {}

  /** Returns one of up to 127 states for each step. Of equal choices, the lower state is taken. */
  public static int[] of(int steps, int states, Stay stay, Change change) {
    double[] costs = new double[states];
    byte[][] before = new byte[steps][states];
    for (int step = 0; step < steps; step++) {
      double[] next = new double[states];
      for (int to = 0; to < states; to++) {
        next[to] = reach(step, to, costs, change, before[step]) + stay.cost(step, to);
      }
      costs = next;
    }
    int state = 0;
    for (int other = 1; other < states; other++) {
      state = costs[other] < costs[state] ? other : state;
    }
    int[] path = new int[steps];
    for (int step = steps - 1; step >= 0; step--) {
      path[step] = state;
      state = before[step][state];
    }
    return path;
  }

  /** Notes the cheapest way to a state, and returns its cost. */
  private static double reach(int step, int to, double[] costs, Change change, byte[] before) {
    double least = Double.POSITIVE_INFINITY;
    for (int from = 0; from < costs.length; from++) {
      if (costs[from] < least && costs[from] <= costs[to]) {
        double cost = costs[from] + (from == to ? 0 : change.cost(step, from, to));
        if (cost < least) {
          least = cost;
          before[to] = (byte) from;
        }
      }
    }
    return least;
  }
}
