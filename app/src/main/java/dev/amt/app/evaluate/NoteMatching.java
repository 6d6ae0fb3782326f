package dev.amt.app.evaluate;

import dev.amt.io.ReferenceNote;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Pairs as many found notes as possible with reference notes, each at most once, by the rules of
 * mir_eval (Raffel et al., 2014): onsets within 50 ms and pitches within 50 cents.
 */
public final class NoteMatching {
  private static final double ONSET_SECONDS = 0.05;
  private static final double CENTS = 50;
  private static final double OFFSET_SHARE = 0.2;

  /** A live note counts from 30 ms before its onset to 300 ms after: so far from this delay. */
  private static final double LIVE_SECONDS = 0.165;

  private static final double LIVE_DELAY_SECONDS = 0.135;

  /** What counts as the delay of a piece in which no note arrived. */
  private static final double NEVER_SECONDS = 0.3;

  private static final int NONE = -1;

  private final int[] foundOf;
  private final int[] referenceOf;

  private final double toleranceSeconds;

  private NoteMatching(
      List<ReferenceNote> reference,
      List<ReferenceNote> found,
      double toleranceSeconds,
      boolean withOffsets) {
    this.toleranceSeconds = toleranceSeconds;
    foundOf = new int[reference.size()];
    referenceOf = new int[found.size()];
    Arrays.fill(foundOf, NONE);
    Arrays.fill(referenceOf, NONE);
    int[][] candidates = candidates(reference, found, withOffsets);
    for (int note = 0; note < candidates.length; note++) {
      augment(note, candidates);
    }
  }

  /** Ignores where the notes end. */
  public static NoteMatching byOnset(List<ReferenceNote> reference, List<ReferenceNote> found) {
    return within(ONSET_SECONDS, reference, found);
  }

  /** Like {@link #byOnset}, for labels that are less exact. */
  static NoteMatching within(
      double seconds, List<ReferenceNote> reference, List<ReferenceNote> found) {
    return new NoteMatching(reference, found, seconds, false);
  }

  /** The ends must agree too, within 50 ms or a fifth of the reference note's length. */
  public static NoteMatching withOffsets(List<ReferenceNote> reference, List<ReferenceNote> found) {
    return new NoteMatching(reference, found, ONSET_SECONDS, true);
  }

  /** For notes that are timed by when they arrived. */
  static NoteMatching byArrival(List<ReferenceNote> reference, List<ReferenceNote> arrived) {
    List<ReferenceNote> due =
        reference.stream().map(note -> note.delayedBy(LIVE_DELAY_SECONDS)).toList();
    return new NoteMatching(due, arrived, LIVE_SECONDS, false);
  }

  /** How late each paired note is, in seconds and in rising order. */
  double[] delays(List<ReferenceNote> reference, List<ReferenceNote> found) {
    return IntStream.range(0, foundOf.length)
        .filter(index -> foundOf[index] != NONE)
        .mapToDouble(
            index -> found.get(foundOf[index]).onsetSeconds() - reference.get(index).onsetSeconds())
        .sorted()
        .toArray();
  }

  /** The indices of the reference notes that were not found. */
  public IntStream missed() {
    return IntStream.range(0, foundOf.length).filter(index -> foundOf[index] == NONE);
  }

  /** Whether the found note at this index is in the reference. */
  public boolean isRight(int foundIndex) {
    return referenceOf[foundIndex] != NONE;
  }

  /** Returns a percentile of the {@link #delays}. Between two ranks it is interpolated. */
  static double percentile(double[] sorted, double share) {
    if (sorted.length == 0) {
      return NEVER_SECONDS;
    }
    double rank = share * (sorted.length - 1);
    double below = sorted[(int) rank];
    return below + (rank % 1) * (sorted[(int) Math.ceil(rank)] - below);
  }

  Counts counts() {
    long hits = Arrays.stream(foundOf).filter(partner -> partner != NONE).count();
    return new Counts(hits, foundOf.length, referenceOf.length);
  }

  private int[][] candidates(
      List<ReferenceNote> reference, List<ReferenceNote> found, boolean withOffsets) {
    int[][] candidates = new int[reference.size()][];
    List<Integer> order = byOnset(found);
    double reach = 2 * toleranceSeconds;
    int from = 0;
    int to = 0;
    for (int index : byOnset(reference)) {
      ReferenceNote truth = reference.get(index);
      while (to < order.size()
          && found.get(order.get(to)).onsetSeconds() < truth.onsetSeconds() + reach) {
        to++;
      }
      while (from < to
          && found.get(order.get(from)).onsetSeconds() < truth.onsetSeconds() - reach) {
        from++;
      }
      candidates[index] =
          order.subList(from, to).stream()
              .mapToInt(Integer::intValue)
              .filter(other -> agree(truth, found.get(other), withOffsets))
              .toArray();
    }
    return candidates;
  }

  private static List<Integer> byOnset(List<ReferenceNote> notes) {
    return IntStream.range(0, notes.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> notes.get(index).onsetSeconds()))
        .toList();
  }

  private boolean agree(ReferenceNote truth, ReferenceNote found, boolean withOffsets) {
    double slack =
        Math.max(ONSET_SECONDS, OFFSET_SHARE * (truth.offsetSeconds() - truth.onsetSeconds()));
    return Math.abs(1200 * (octaves(truth.pitch()) - octaves(found.pitch()))) <= CENTS
        && apart(truth.onsetSeconds(), found.onsetSeconds()) <= toleranceSeconds
        && (!withOffsets || apart(truth.offsetSeconds(), found.offsetSeconds()) <= slack);
  }

  /**
   * The binary logarithm of a pitch's frequency. For a reference halfway between two keys, rounding
   * decides which of them mir_eval accepts, so this takes the same steps.
   */
  private static double octaves(double pitch) {
    double hertz = 440 * Math.pow(2, (pitch - 69) / 12);
    int whole = Math.getExponent(hertz * Math.sqrt(2));
    return whole + Math.log(Math.scalb(hertz, -whole)) / Math.log(2);
  }

  /** Rounded to 0.1 ms, so that exactly 50 ms is within 50 ms. */
  private static double apart(double one, double other) {
    return Math.rint(Math.abs(one - other) * 1e4) / 1e4;
  }

  /**
   * Finds a partner for one more reference note, moving others to their alternatives if need be.
   */
  private void augment(int start, int[][] candidates) {
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    Queue<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      int note = waiting.remove();
      for (int found : candidates[note]) {
        if (reachedFrom.putIfAbsent(found, note) != null) {
          continue;
        }
        if (referenceOf[found] == NONE) {
          reassign(found, reachedFrom);
          return;
        }
        waiting.add(referenceOf[found]);
      }
    }
  }

  private void reassign(int free, Map<Integer, Integer> reachedFrom) {
    int found = free;
    while (found != NONE) {
      int note = reachedFrom.getOrDefault(found, NONE);
      int released = foundOf[note];
      foundOf[note] = found;
      referenceOf[found] = note;
      found = released;
    }
  }
}
