package dev.amt.score.internal.learned;

import dev.amt.engine.Note;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Rates the ends of a note, once the onsets have their places: by how each would be written, and by
 * what the same hand plays there and before. It is {@code ends} of notation/network.py.
 */
final class EndModel {
  /** A note ends up to so many onsets later, after one of these shares of the last gap. */
  private static final int SPANS = 16;

  private static final double[] SHARES = {1, 1 / 2.0, 1 / 3.0, 2 / 3.0, 1 / 4.0, 3 / 4.0};

  /** The classes of a note's length in ticks, as in bars.py. The second is for any other. */
  private static final List<Integer> VALUES =
      List.of(
          0, 0, 2, 3, 4, 6, 8, 9, 12, 16, 18, 20, 21, 24, 28, 30, 32, 36, 40, 42, 48, 54, 56, 60,
          64, 66, 72, 80, 84, 90, 96, 108, 120, 132, 144, 156, 168, 180, 192, 216, 240, 264, 288,
          336, 384);

  /** Where each kind of logit starts. The two before are those of the hands. */
  private static final int SPAN = 2;

  private static final int SHARE = SPAN + SPANS;
  private static final int VALUE = SHARE + SHARES.length;
  private static final int LEVEL = VALUE + VALUES.size();
  private static final int CUES = LEVEL + 4;

  private final Onsets onsets;
  private final float[][] logits;
  private final ToDoubleFunction<Note> places;
  private final IntUnaryOperator levels;

  /** For each onset, the farthest place so far, and how likely each hand plays. */
  private final double[] reached;

  private final double[][] playing;

  EndModel(
      Onsets onsets, float[][] logits, ToDoubleFunction<Note> places, IntUnaryOperator levels) {
    this.onsets = onsets;
    this.logits = logits;
    this.places = places;
    this.levels = levels;
    reached = new double[onsets.count];
    playing = new double[onsets.count][2];
    double farthest = 0;
    for (int note = 0; note < logits.length; note++) {
      int onset = onsets.of[note];
      farthest = Math.max(farthest, places.applyAsDouble(onsets.notes.get(note)));
      reached[onset] = farthest;
      double[] hands = Logits.softmax(logits[note], 0, 2);
      for (int hand = 0; hand < 2; hand++) {
        playing[onset][hand] = Math.max(playing[onset][hand], hands[hand]);
      }
    }
  }

  /** Returns the probability of each tick, or nothing for a note that is held beyond them all. */
  Map<Integer, Double> rate(int index) {
    Note note = onsets.notes.get(index);
    int first = onsets.of[index];
    int last = Math.min(first + SPANS, onsets.count - 1);
    Map<Integer, Double> ends = new TreeMap<>();
    if (note.offsetSeconds() > onsets.seconds[last] + (last + 1 < onsets.count ? 0.2 : 0)) {
      return ends;
    }
    float[] own = logits[index];
    double[] hands = Logits.softmax(own, 0, 2);
    int start = (int) Math.round(places.applyAsDouble(note));
    double played = 0;
    double neared = 0;
    for (int onset = first + 1; onset <= last; onset++) {
      double plays = hands[0] * playing[onset][0] + hands[1] * playing[onset][1];
      double nears = onsets.distance(onset, note.pitch()) <= 2 ? 1 : 0;
      double span =
          own[SPAN + onset - first - 1]
              + own[CUES] * Math.min(played, 1.5)
              + own[CUES + 1] * Math.min(neared, 1.5);
      double gap = reached[onset] - reached[onset - 1];
      for (int i = 0; i < SHARES.length && gap > 0; i++) {
        int end = (int) Math.round(reached[onset - 1] + SHARES[i] * gap);
        if (end > start) {
          double logit =
              span
                  + own[SHARE + i]
                  + (i == 0 ? own[CUES + 2] * plays + own[CUES + 3] * nears : 0)
                  + own[VALUE + Math.max(1, Collections.binarySearch(VALUES, end - start))]
                  + own[LEVEL + levels.applyAsInt(end)];
          ends.merge(end, Math.exp(logit), Double::sum);
        }
      }
      played += plays;
      neared += nears;
    }
    double total = ends.values().stream().mapToDouble(odds -> odds).sum();
    ends.replaceAll((tick, odds) -> odds / total);
    ends.values().removeIf(share -> share < 0.002);
    return ends;
  }
}
