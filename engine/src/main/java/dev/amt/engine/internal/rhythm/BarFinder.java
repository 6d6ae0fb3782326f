package dev.amt.engine.internal.rhythm;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Groups beats into bars, whose length seldom changes and which seldom break off. */
final class BarFinder {
  // A beat of which nothing is known has about these log odds.
  static final double USUAL = -1.1;
  // The cost of a bar that breaks the rule.
  private static final double BREAK = 28;

  /** Bars of so many beats, each of which costs so much. */
  record Metre(int beats, double cost) {}

  private BarFinder() {}

  /** Takes each beat's log odds of starting a bar, and returns which do. */
  static boolean[] downbeats(double[] odds, List<Metre> metres) {

    // A state is a place in a bar, and those of one metre follow each other.
    int[] places = metres.stream().flatMapToInt(metre -> IntStream.range(0, metre.beats)).toArray();
    Metre[] owners =
        metres.stream()
            .flatMap(metre -> Collections.nCopies(metre.beats, metre).stream())
            .toArray(Metre[]::new);
    int[][] origins = new int[odds.length][places.length];
    double[] scores = new double[places.length];
    for (int beat = 0; beat < odds.length; beat++) {
      double[] next = new double[scores.length];
      int leader = leader(scores);
      for (int to = 0; to < scores.length; to++) {
        boolean first = places[to] == 0;
        int from = to - 1 + (first ? owners[to].beats : 0);
        boolean breaks = first && scores[leader] - BREAK > scores[from];
        origins[beat][to] = breaks ? leader : from;
        next[to] =
            (breaks ? scores[leader] - BREAK : scores[from])
                + (first ? odds[beat] - USUAL : 0)
                - owners[to].cost;
      }
      scores = next;
    }
    boolean[] downbeats = new boolean[odds.length];
    for (int beat = odds.length - 1, state = leader(scores); beat >= 0; beat--) {
      downbeats[beat] = places[state] == 0;
      state = origins[beat][state];
    }
    return downbeats;
  }

  private static int leader(double[] scores) {
    int leader = 0;
    for (int state = 1; state < scores.length; state++) {
      leader = scores[state] > scores[leader] ? state : leader;
    }
    return leader;
  }
}
