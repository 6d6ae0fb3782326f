package dev.amt.engine.evaluation;

import dev.amt.engine.Note;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Pairs as many found notes as possible with reference notes, each at most once. Immutable. */
public final class NoteMatching {
  private static final int NONE = -1;

  private final List<Note> reference;
  private final List<Note> found;
  private final int[] foundOf;
  private final int[] referenceOf;

  /** Pairs notes that are in any order. */
  public NoteMatching(List<Note> reference, List<Note> found, Tolerance tolerance) {
    this(reference, found, tolerance, note -> note);
  }

  /** Compares what a function makes of each note, such as the same in one octave. */
  public NoteMatching(
      List<Note> reference, List<Note> found, Tolerance tolerance, UnaryOperator<Note> view) {
    this.reference = reference.stream().sorted(Note.BY_ONSET).toList();
    this.found = found.stream().sorted(Note.BY_ONSET).toList();
    foundOf = new int[reference.size()];
    referenceOf = new int[found.size()];
    Arrays.fill(foundOf, NONE);
    Arrays.fill(referenceOf, NONE);
    List<Note> heard = this.found.stream().map(view).toList();
    int[][] candidates = new int[foundOf.length][];
    double reach = 0.001 + Math.max(tolerance.earlySeconds(), tolerance.lateSeconds());
    for (int note = 0, from = 0, to = 0; note < candidates.length; note++) {
      Note truth = view.apply(this.reference.get(note));
      while (to < heard.size() && heard.get(to).onsetSeconds() < truth.onsetSeconds() + reach) {
        to++;
      }
      while (from < to && heard.get(from).onsetSeconds() < truth.onsetSeconds() - reach) {
        from++;
      }
      candidates[note] =
          IntStream.range(from, to).filter(i -> tolerance.accepts(truth, heard.get(i))).toArray();
      augment(note, candidates);
    }
  }

  /** Pairs moments, such as beats, in seconds. Each stands as a hit on MIDI note 0. */
  public static NoteMatching ofTimes(
      List<Double> reference, List<Double> found, Tolerance tolerance) {
    return new NoteMatching(hits(reference), hits(found), tolerance);
  }

  private static List<Note> hits(List<Double> times) {
    return times.stream().map(seconds -> Note.hit(seconds, 0, 1)).toList();
  }

  /** Returns the found notes that are in the reference, in the order of {@link Note#BY_ONSET}. */
  public List<Note> right() {
    return pick(found, this::isRight);
  }

  /** Likewise returns the found notes that are not in the reference. */
  public List<Note> wrong() {
    return pick(found, index -> !isRight(index));
  }

  /** Likewise returns the reference notes that were not found. */
  public List<Note> missed() {
    return pick(reference, index -> foundOf[index] == NONE);
  }

  /** Returns whether the found note with this index, in that order, is in the reference. */
  public boolean isRight(int index) {
    return referenceOf[index] != NONE;
  }

  /** Returns precision, recall and F1. */
  public Accuracy accuracy() {
    return new Accuracy(right().size(), reference.size(), found.size());
  }

  /** Returns how late each right note starts, in seconds and in rising order. */
  public double[] delays() {
    return IntStream.range(0, found.size())
        .filter(this::isRight)
        .mapToDouble(
            i -> found.get(i).onsetSeconds() - reference.get(referenceOf[i]).onsetSeconds())
        .sorted()
        .toArray();
  }

  private static List<Note> pick(List<Note> notes, IntPredicate chosen) {
    return IntStream.range(0, notes.size()).filter(chosen).mapToObj(notes::get).toList();
  }

  /**
   * Finds a partner for one more reference note, moving others to their alternatives if need be.
   */
  private void augment(int start, int[][] candidates) {
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    Queue<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      int note = waiting.remove();
      for (int partner : candidates[note]) {
        if (reachedFrom.putIfAbsent(partner, note) != null) {
          continue;
        }
        if (referenceOf[partner] == NONE) {
          reassign(partner, reachedFrom);
          return;
        }
        waiting.add(referenceOf[partner]);
      }
    }
  }

  private void reassign(int free, Map<Integer, Integer> reachedFrom) {
    int partner = free;
    while (partner != NONE) {
      int note = reachedFrom.getOrDefault(partner, NONE);
      int released = foundOf[note];
      foundOf[note] = partner;
      referenceOf[partner] = note;
      partner = released;
    }
  }
}
