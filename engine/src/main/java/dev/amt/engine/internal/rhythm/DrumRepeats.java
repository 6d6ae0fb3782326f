package dev.amt.engine.internal.rhythm;

import dev.amt.engine.internal.ActivationFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The drums' activations in a whole recording, and the moments in it that are alike. A drummer
 * plays the same bar again and again, so what was masked once is heard the next time, and what
 * another player added by chance is not. It keeps ten bytes a frame.
 */
final class DrumRepeats {
  private static final int DRUMS = ActivationFrame.DRUMS;
  private static final int FULL = 127;
  // So many frames on each side of a moment are compared, in steps as wide as a peak.
  private static final int CONTEXT = 96;
  private static final int STEP = 3;
  // Its repeats lie between so many frames away.
  private static final int NEAREST = 40;
  private static final int FARTHEST = 1250;
  private static final int REPEATS = 4;
  // Their say grows to this share, between two cosines.
  private static final double MOST_SAY = 0.6;
  private static final double UNLIKE = 0.5;
  private static final double ALIKE = 0.8;

  /** What a moment and its repeats say of one drum. */
  record Verdict(double activation, double kind) {}

  /** Another moment, so many frames away, and its share of the verdict. */
  private record Repeat(int distance, double share) {}

  // Each frame has the highest activation of the three that end with it.
  private byte[] hits = new byte[1024 * DRUMS];
  private byte[] kinds = new byte[hits.length];
  private final List<Integer> moments = new ArrayList<>();
  // The running sums of every STEPth frame's squares. They may wrap, since differences count.
  private int[] squares = {};
  private int frames;
  private int judged = -1;
  private List<Repeat> repeats = List.of();

  /** Takes the next frame's activation and kind of each drum. */
  void add(float[] activations, float[] ofKinds) {
    if (DRUMS * (frames + STEP) > hits.length) {
      hits = Arrays.copyOf(hits, 2 * hits.length);
      kinds = Arrays.copyOf(kinds, hits.length);
    }
    for (int at = DRUMS * frames; at < DRUMS * (frames + STEP); at++) {
      hits[at] = (byte) Math.max(hits[at], Math.round(FULL * activations[at % DRUMS]));
      kinds[at] = (byte) Math.round(FULL * ofKinds[at % DRUMS]);
    }
    frames++;
  }

  /** Notes that a drum has peaked in the frame before the latest, and returns that moment. */
  int mark() {
    if (moments.isEmpty() || frames - moments.get(moments.size() - 1) > STEP) {
      moments.add(frames - 1);
    }
    return moments.size() - 1;
  }

  /** Weighs what was heard of a drum at a moment against its repeats. */
  Verdict judge(int moment, int drum, Verdict own) {
    if (squares.length != frames + STEP) {
      squares = new int[frames + STEP];
      for (int frame = 0; frame < frames; frame++) {
        squares[frame + STEP] = squares[frame] + product(DRUMS * frame, DRUMS * frame);
      }
    }
    if (moment != judged) {
      judged = moment;
      repeats = repeats(moment);
    }
    double activation = (1 - repeats.stream().mapToDouble(Repeat::share).sum()) * own.activation;
    double kind = activation * own.kind;
    for (Repeat repeat : repeats) {
      int at = DRUMS * (moments.get(moment) + repeat.distance) + drum;
      activation += repeat.share * hits[at] / FULL;
      kind += repeat.share * hits[at] / FULL * kinds[at] / FULL;
    }
    return new Verdict(activation, kind / activation);
  }

  private List<Repeat> repeats(int moment) {
    int frame = moments.get(moment);
    List<Repeat> all = new ArrayList<>();
    for (int way : new int[] {-1, 1}) {
      for (int other = moment + way; other >= 0 && other < moments.size(); other += way) {
        int distance = moments.get(other) - frame;
        if (Math.abs(distance) > FARTHEST) {
          break;
        } else if (Math.abs(distance) >= NEAREST) {
          double alike = (cosine(frame, frame + distance) - UNLIKE) / (ALIKE - UNLIKE);
          if (alike > 0) {
            all.add(new Repeat(distance, alike));
          }
        }
      }
    }
    return all.stream()
        .sorted(Comparator.comparingDouble(Repeat::share).reversed())
        .limit(REPEATS)
        .map(one -> new Repeat(one.distance, MOST_SAY / REPEATS * Math.min(1, one.share)))
        .toList();
  }

  /** Compares two frames' surroundings, as far as both lie in the recording. */
  private double cosine(int one, int other) {
    int before = Math.min(CONTEXT, Math.min(one, other)) / STEP * STEP;
    int after = Math.min(CONTEXT, frames - 1 - Math.max(one, other));
    int shift = DRUMS * (other - one);
    int both = 0;
    for (int row = DRUMS * (one - before); row <= DRUMS * (one + after); row += DRUMS * STEP) {
      both += product(row, row + shift);
    }
    return both
        / Math.sqrt(
            (double) energy(one - before, one + after) * energy(other - before, other + after));
  }

  /** Takes the places of two frames. */
  private int product(int one, int other) {
    int sum = 0;
    for (int drum = 0; drum < DRUMS; drum++) {
      sum += hits[one + drum] * hits[other + drum];
    }
    return sum;
  }

  /** Returns 1 plus the squares of every {@link #STEP}th frame from the first to the last. */
  private int energy(int first, int last) {
    return 1 + squares[last - (last - first) % STEP + STEP] - squares[first];
  }
}
