package dev.amt.engine.internal.rhythm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Finds the chain of frames that gains most while its tempo changes least. */
final class BeatChain {
  // The frames between two beats: from 220 to 54 beats a minute.
  static final int SHORTEST = 17;
  static final int LONGEST = 70;

  private static final int MOST_CHANGE = 6;
  // The cost of a change of tempo, for each unit of its logarithm; and of starting anew.
  private static final double STIFFNESS = 40;
  private static final double BREAK = 20;
  private static final byte NEW_CHAIN = -1;

  /** What a beat on a frame gains, if it comes so many frames after the last. */
  interface Gain {
    double of(int frame, int period);
  }

  private final int shortest;
  private final double[][] changes;
  // A state is a beat and the period that led to it. The scores are a ring of the latest frames.
  private final double[][] scores;
  private final byte[][] origins;
  private final byte[] leaders;

  private BeatChain(int count, int shortest, int longest) {
    this.shortest = shortest;
    int periods = longest - shortest + 1;
    changes = new double[periods][periods];
    for (int period = 0; period < periods; period++) {
      for (int other = 0; other < periods; other++) {
        changes[period][other] =
            STIFFNESS * Math.abs(Math.log((shortest + other) / (double) (shortest + period)));
      }
    }
    scores = new double[longest + 1][periods];
    origins = new byte[count][periods];
    leaders = new byte[count];
  }

  /** Leaves out the faint frames at both ends of a chain. */
  static int[] trimmed(int[] chain, IntPredicate faint) {
    int end = chain.length;
    while (end > 0 && faint.test(chain[end - 1])) {
      end--;
    }
    return Arrays.stream(chain, 0, end).dropWhile(faint).toArray();
  }

  /** Returns the middle of the weights around a frame, which is one of so many. */
  static double centre(int frame, int frames, IntToDoubleFunction weights) {
    double sum = 0;
    double total = 0;
    for (int at = Math.max(0, frame - 2); at <= Math.min(frames - 1, frame + 2); at++) {
      sum += weights.applyAsDouble(at) * at;
      total += weights.applyAsDouble(at);
    }
    return sum / total;
  }

  /** Returns frames from {@code from} on and before {@code to}. The periods are in frames. */
  static int[] find(int from, int to, int shortest, int longest, Gain gain) {
    BeatChain search = new BeatChain(to - from, shortest, longest);
    for (int at = 0; at < to - from; at++) {
      search.advance(at, from + at, gain);
    }
    return search.best(from);
  }

  private void advance(int at, int frame, Gain gain) {
    double[] row = scores[at % scores.length];
    int leader = 0;
    for (int period = 0; period < row.length; period++) {
      int before = at - shortest - period;
      origins[at][period] = NEW_CHAIN;
      row[period] =
          (before < 0 ? 0 : follow(at, period, before)) + gain.of(frame, shortest + period);
      leader = row[period] > row[leader] ? period : leader;
    }
    leaders[at] = (byte) leader;
  }

  /** Notes the best period for the beat before, and returns its score. */
  private double follow(int at, int period, int before) {
    double[] then = scores[before % scores.length];
    double[] costs = changes[period];
    int origin = leaders[before];
    double score = then[origin] - BREAK;
    int last = Math.min(then.length - 1, period + MOST_CHANGE);
    for (int other = Math.max(0, period - MOST_CHANGE); other <= last; other++) {
      if (then[other] - costs[other] > score) {
        score = then[other] - costs[other];
        origin = other;
      }
    }
    origins[at][period] = (byte) origin;
    return score;
  }

  private int[] best(int from) {
    int span = scores.length;
    int at = leaders.length - 1;
    for (int end = at - 1; end >= Math.max(0, leaders.length - span); end--) {
      at = scores[end % span][leaders[end]] > scores[at % span][leaders[at]] ? end : at;
    }
    List<Integer> chain = new ArrayList<>();
    for (int period = at < 0 ? NEW_CHAIN : leaders[at]; period != NEW_CHAIN; ) {
      chain.add(from + at);
      int origin = origins[at][period];
      at -= shortest + period;
      period = origin;
    }
    Collections.reverse(chain);
    return chain.stream().mapToInt(frame -> frame).toArray();
  }
}
