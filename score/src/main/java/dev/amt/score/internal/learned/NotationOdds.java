package dev.amt.score.internal.learned;

import dev.amt.engine.Note;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How the network expects a performance to be written. It runs when it is first asked. The classes
 * are those of lessons.py, whose other questions only help it to learn. Not thread-safe.
 */
public final class NotationOdds {
  /** The questions that are answered for each onset. */
  public enum OfOnset {
    /** Downbeat, middle of a bar of four, other beat, half or third of a beat, finer, no place. */
    LEVEL(0, 6),
    /** The written gap before it, over the gap before that: one of {@link #RATIOS}, or another. */
    RATIO(8, 16),
    /** Eight time signatures, and last 4/4 with swing. */
    METRE(24, 9);

    private final int from;
    private final int size;

    OfOnset(int from, int size) {
      this.from = from;
      this.size = size;
    }
  }

  public static final List<Double> RATIOS =
      List.of(
          1 / 8.0, 1 / 6.0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 3 / 4.0, 1.0, 4 / 3.0, 3 / 2.0, 2.0,
          3.0, 4.0, 6.0, 8.0);

  /** A note ends up to so many onsets later, after one of these shares of the last gap. */
  private static final int SPANS = 17;

  private static final double[] SHARES = {1, 1 / 2.0, 1 / 3.0, 2 / 3.0, 1 / 4.0, 3 / 4.0};

  private final Onsets onsets;
  private final Map<Note, Integer> indices = new HashMap<>();
  private final float[][] ofOnsets;
  private final float[][] ofNotes;

  public NotationOdds(List<Note> notes) {
    onsets = new Onsets(notes);
    ofOnsets = new float[onsets.count][];
    ofNotes = new float[notes.size()][];
  }

  /** Returns the probability of each answer, averaged over the onsets of some of its notes. */
  public double[] of(OfOnset question, List<Note> notes) {
    double[] mean = new double[question.size];
    for (Note note : notes) {
      double[] odds = softmax(ofOnsets[onsets.of[index(note)]], question.from, question.size);
      Arrays.setAll(mean, i -> mean[i] + odds[i] / notes.size());
    }
    return mean;
  }

  /** Returns the probability that a note stands on the lower of two staves. */
  public double ofLeftHand(Note note) {
    int index = index(note);
    return softmax(ofNotes[index], 0, 2)[1];
  }

  /**
   * Returns the probability of each place at which a note may end on the page.
   *
   * @param places gives the place at which a note starts
   */
  public Map<Double, Double> ofEnds(Note note, ToDoubleFunction<Note> places) {
    int index = index(note);
    double[] spans = softmax(ofNotes[index], 2, SPANS);
    double[] shares = softmax(ofNotes[index], 2 + SPANS, SHARES.length + 1);
    Map<Double, Double> ends = new HashMap<>();
    if (note.offsetSeconds() > onsets.seconds[onsets.count - 1]) {
      // It has not learned of ends that no onset follows.
      return ends;
    }
    double from = places.applyAsDouble(note);
    for (int span = 1; span < SPANS && onsets.of[index] + span < onsets.count; span++) {
      double to = places.applyAsDouble(onsets.notes.get(onsets.first[onsets.of[index] + span]));
      for (int i = 0; i < SHARES.length; i++) {
        if (spans[span - 1] * shares[i] > 0.002) {
          ends.merge(from + SHARES[i] * (to - from), spans[span - 1] * shares[i], Double::sum);
        }
      }
      from = to;
    }
    return ends;
  }

  private int index(Note note) {
    if (indices.isEmpty()) {
      NotationNetwork.SHIPPED.run(onsets, ofOnsets, ofNotes);
      IntStream.range(0, ofNotes.length).forEach(i -> indices.put(onsets.notes.get(i), i));
    }
    return Objects.requireNonNull(indices.get(note));
  }

  private static double[] softmax(float[] logits, int from, int size) {
    double[] odds = new double[size];
    double total = 0;
    for (int i = 0; i < size; i++) {
      odds[i] = Math.exp(logits[from + i]);
      total += odds[i];
    }
    for (int i = 0; i < size; i++) {
      odds[i] /= total;
    }
    return odds;
  }
}
