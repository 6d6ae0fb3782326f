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

  private BeatChain() {}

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

    int count = to - from;
    int periods = longest - shortest + 1;
    int span = longest + 1;
    double[][] changes = new double[periods][periods];
    for (int period = 0; period < periods; period++) {
      for (int other = 0; other < periods; other++) {
        changes[period][other] =
            STIFFNESS * Math.abs(Math.log((shortest + other) / (double) (shortest + period)));
      }
    }
    // A state is a beat and the period that led to it.
    double[][] scores = new double[span][periods];
    byte[][] origins = new byte[count][periods];
    byte[] leaders = new byte[count];
    for (int at = 0; at < count; at++) {
      double[] row = scores[at % span];
      for (int period = 0; period < periods; period++) {
        int before = at - shortest - period;
        byte origin = NEW_CHAIN;
        double score = 0;
        if (before >= 0) {
          double[] then = scores[before % span];
          origin = leaders[before];
          score = then[origin] - BREAK;
          int last = Math.min(periods - 1, period + MOST_CHANGE);
          for (int other = Math.max(0, period - MOST_CHANGE); other <= last; other++) {
            double own = then[other] - changes[period][other];
            if (own > score) {
              score = own;
              origin = (byte) other;
            }
          }
        }
        origins[at][period] = origin;
        row[period] = score + gain.of(from + at, shortest + period);
        leaders[at] = row[period] > row[leaders[at]] ? (byte) period : leaders[at];
      }
    }
    int at = count - 1;
    for (int end = count - 2; end >= Math.max(0, count - span); end--) {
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
