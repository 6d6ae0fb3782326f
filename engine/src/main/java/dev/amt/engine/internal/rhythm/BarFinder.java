package dev.amt.engine.internal.rhythm;

/** Groups beats into bars of four or of three, which seldom change or break off. */
final class BarFinder {
  // A state is a place in a bar: first those of four beats, then those of three.
  private static final int[] FOLLOWING = {1, 2, 3, 0, 5, 6, 4};
  private static final int FIRST_OF_THREE = 4;
  // The cost of a bar that breaks the rule, and of each beat in a bar of three.
  private static final double BREAK = 16;
  private static final double THREE = 0.15;
  // A beat of which nothing is known has about these log odds.
  private static final double USUAL = -1.1;

  private BarFinder() {}

  /** Takes each beat's log odds of starting a bar, and returns which do. */
  static boolean[] downbeats(double[] odds) {
    int[][] origins = new int[odds.length][FOLLOWING.length];
    double[] scores = new double[FOLLOWING.length];
    for (int beat = 0; beat < odds.length; beat++) {
      double[] next = new double[scores.length];
      int leader = leader(scores);
      for (int from = 0; from < scores.length; from++) {
        int to = FOLLOWING[from];
        boolean breaks = isFirst(to) && scores[leader] - BREAK > scores[from];
        origins[beat][to] = breaks ? leader : from;
        next[to] =
            (breaks ? scores[leader] - BREAK : scores[from])
                + (isFirst(to) ? odds[beat] - USUAL : 0)
                - (to >= FIRST_OF_THREE ? THREE : 0);
      }
      scores = next;
    }
    boolean[] downbeats = new boolean[odds.length];
    for (int beat = odds.length - 1, state = leader(scores); beat >= 0; beat--) {
      downbeats[beat] = isFirst(state);
      state = origins[beat][state];
    }
    return downbeats;
  }

  private static boolean isFirst(int state) {
    return state == 0 || state == FIRST_OF_THREE;
  }

  private static int leader(double[] scores) {
    int leader = 0;
    for (int state = 1; state < scores.length; state++) {
      leader = scores[state] > scores[leader] ? state : leader;
    }
    return leader;
  }
}
