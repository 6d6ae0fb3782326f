package dev.amt.score.internal.voices;

import dev.amt.engine.Note;
import dev.amt.score.internal.learned.NotationOdds;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.values.OnsetGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares notes between two staves as a pianist's hands would, by a beam search. A hand likes to
 * stay where it is, spans about an octave and keeps to its side of the other. Which hand a note
 * suits is for the network to say; only in a chorale is middle C a hint.
 */
final class HandSplitter {
  private static final int BEAM = 24;
  private static final int MIDDLE_C = 60;
  private static final int SPAN = 12;

  /** How much the network's odds of a hand count beside the rules. */
  private static final double LEARNED = 0.8;

  /** The cost of passing a line to the other hand, if it goes on by step. */
  private static final double HANDOVER = 2.5;

  /**
   * One hand so far.
   *
   * @param centre where it has lately been, as a pitch
   * @param seconds when it last played
   * @param last what it then played
   * @param held what it may still be holding
   */
  private record Hand(double centre, double seconds, List<Head> last, List<Head> held) {}

  private record Path(Hand left, Hand right, int split, double cost, @Nullable Path previous) {}

  private final boolean chorale;
  private final NotationOdds odds;

  /** In a chorale the staves take two parts each, however far apart those are. */
  HandSplitter(boolean chorale, NotationOdds odds) {
    this.odds = odds;
    this.chorale = chorale;
  }

  /** Returns the onsets of the upper staff, then those of the lower. */
  List<List<OnsetGroup>> share(List<OnsetGroup> onsets) {
    Hand left = new Hand(MIDDLE_C - 10, Double.NEGATIVE_INFINITY, List.of(), List.of());
    Hand right = new Hand(MIDDLE_C + 10, Double.NEGATIVE_INFINITY, List.of(), List.of());
    List<Path> beam = List.of(new Path(left, right, 0, 0, null));
    for (OnsetGroup onset : onsets) {
      List<Path> next = new ArrayList<>();
      double[] surprises = surprises(onset.heads());
      for (Path path : beam) {
        for (int split = 0; split <= onset.heads().size(); split++) {
          next.add(extend(path, onset, split, surprises[split]));
        }
      }
      beam = prune(next);
    }
    List<OnsetGroup> upper = new ArrayList<>();
    List<OnsetGroup> lower = new ArrayList<>();
    int i = onsets.size();
    for (Path at = beam.get(0); at.previous() != null; at = at.previous()) {
      OnsetGroup onset = onsets.get(--i);
      int size = onset.heads().size();
      if (at.split() > 0) {
        lower.add(new OnsetGroup(onset.seconds(), onset.heads().subList(0, at.split())));
      }
      if (at.split() < size) {
        upper.add(new OnsetGroup(onset.seconds(), onset.heads().subList(at.split(), size)));
      }
    }
    Collections.reverse(upper);
    Collections.reverse(lower);
    return List.of(upper, lower);
  }

  /** Returns what the network holds against each number of notes for the left hand. */
  private double[] surprises(List<Head> heads) {
    double[] costs = new double[heads.size() + 1];
    for (int i = 0; i < heads.size() && !chorale; i++) {
      double lower = odds.ofLeftHand(heads.get(i).note());
      for (int split = 0; split < costs.length; split++) {
        costs[split] -= LEARNED * Math.log(0.01 + (i < split ? lower : 1 - lower));
      }
    }
    return costs;
  }

  /** Keeps the cheapest paths that leave the hands in different places. */
  private static List<Path> prune(List<Path> paths) {
    paths.sort(Comparator.comparingDouble(Path::cost));
    List<Path> kept = new ArrayList<>();
    for (Path path : paths) {
      if (kept.size() == BEAM || path.cost() > paths.get(0).cost() + 12) {
        break;
      }
      if (kept.stream()
          .noneMatch(
              other -> alike(other.left(), path.left()) && alike(other.right(), path.right()))) {
        kept.add(path);
      }
    }
    return kept;
  }

  private static boolean alike(Hand a, Hand b) {
    return a.seconds() == b.seconds()
        && a.held().size() == b.held().size()
        && Math.abs(a.centre() - b.centre()) < 1.5;
  }

  private Path extend(Path path, OnsetGroup onset, int split, double surprise) {
    List<Head> low = onset.heads().subList(0, split);
    List<Head> high = onset.heads().subList(split, onset.heads().size());
    Hand left = play(path.left(), low, onset.seconds());
    Hand right = play(path.right(), high, onset.seconds());
    double cost =
        path.cost() + effort(path.left(), left, -1) + effort(path.right(), right, 1) + surprise;
    if (!left.last().isEmpty() && !right.last().isEmpty()) {
      // Hands that have both just played stay clear of each other.
      double overlap = pitch(left.last(), left.last().size() - 1) - pitch(right.last(), 0) + 3;
      cost +=
          Math.min(3, 0.4 * Math.max(0, overlap))
              * Math.exp(-Math.abs(left.seconds() - right.seconds()));
    }
    if (!chorale && (low.isEmpty() || high.isEmpty())) {
      cost +=
          low.isEmpty()
              ? handover(path.right(), right, path.left())
              : handover(path.left(), left, path.right());
    }
    return new Path(left, right, split, cost, path);
  }

  /** The cost of giving a note to one hand when it continues the other's line. */
  private static double handover(Hand before, Hand after, Hand other) {
    if (other.seconds() <= before.seconds() || other.last().size() > 1 || after.last().size() > 1) {
      return 0;
    }
    double now = after.seconds();
    Note last = other.last().get(0).note();
    double interval = Math.abs(last.pitch() - after.last().get(0).note().pitch());
    boolean joins = Math.abs(last.offsetSeconds() - now) < 0.1 + 0.3 * (now - other.seconds());
    return joins ? HANDOVER * Math.max(0, 1 - interval / SPAN) : 0;
  }

  private static Hand play(Hand hand, List<Head> heads, double seconds) {
    if (heads.isEmpty()) {
      return hand;
    }
    List<Head> held = new ArrayList<>(heads);
    for (Head head : hand.held()) {
      if (!head.pedalled() && head.note().offsetSeconds() > seconds + 0.12) {
        held.add(head);
      }
    }
    double middle = (pitch(heads, 0) + pitch(heads, heads.size() - 1)) / 2.0;
    return new Hand(
        hand.last().isEmpty() ? middle : (hand.centre() + middle) / 2, seconds, heads, held);
  }

  /** The cost of a hand's move; {@code side} is -1 for the left and 1 for the right. */
  private double effort(Hand before, Hand after, int side) {
    if (after.seconds() == before.seconds()) {
      return 0;
    }
    List<Head> heads = after.last();
    int low = pitch(heads, 0);
    int high = pitch(heads, heads.size() - 1);
    double pause = after.seconds() - before.seconds();
    double move = Math.abs((low + high) / 2.0 - before.centre());
    double cost = 0.09 * move + 0.03 * Math.max(0, move - SPAN) / (0.1 + pause);
    if (chorale) {
      // Taking over a running line is harder to read than going on with it.
      cost += pause > 1.5 ? 0.7 : 0;
      for (Head head : heads) {
        int beyond = side * (MIDDLE_C - head.pitch().midi());
        cost += 0.025 * Math.max(0, beyond) + 0.07 * Math.max(0, beyond - 7);
      }
      return cost + 3 * Math.max(0, after.held().size() - 2);
    }
    int reach = 0;
    for (Head head : after.held()) {
      reach = Math.max(reach, Math.max(high - head.pitch().midi(), head.pitch().midi() - low));
    }
    cost +=
        0.11 * (high - low)
            + 0.9 * Math.max(0, high - low - SPAN)
            + Math.min(2.5, 0.5 * Math.max(0, reach - SPAN));
    return cost + 0.7 * (after.held().size() - 1) + 2 * Math.max(0, heads.size() - 4);
  }

  private static int pitch(List<Head> heads, int index) {
    return heads.get(index).pitch().midi();
  }
}
