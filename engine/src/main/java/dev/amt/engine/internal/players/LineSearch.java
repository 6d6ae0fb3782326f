package dev.amt.engine.internal.players;

import dev.amt.engine.Note;
import dev.amt.engine.Player;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way for the players to have played the notes, by a beam search from the first
 * note to the last. A player pays for a leap, a rest, an overlap, and for crossing another. Costs
 * are about negative natural logarithms of probabilities.
 */
final class LineSearch {
  // So many ways are kept, none of them dearer than the best by more than the width.
  private static final int BEAM = 24;
  private static final double BEAM_WIDTH = 14;

  // For each semitone. Over a rest, the leap is forgotten, and counts as a usual one.
  private static final double LEAP = 0.2;
  private static final int WIDEST_LEAP = 12;
  private static final int USUAL_LEAP = 5;
  private static final double MEMORY_SECONDS = 2;

  // A note rings on into the next for free at first, and then ever more dearly.
  private static final double OVERLAP = 5;
  private static final double LEGATO_SECONDS = 0.1;
  private static final double OVERLAP_SECONDS = 0.3;

  // For falling silent for more than a breath while others play, and for staying so.
  private static final double REST = 2;
  private static final double BREATH_SECONDS = 0.4;
  private static final double REST_PER_SECOND = 0.5;
  private static final double LONGEST_REST_SECONDS = 4;

  // For a note on the wrong side of a player who plays, and of one who has just stopped.
  private static final double CROSSING = 1.5;
  private static final double IDLE_CROSSING = 0.1;

  // For two who start one note together, and for one who starts on a pitch that another holds.
  private static final double UNISON = 1;
  private static final double JOINING = 1.5;

  // For a note that nobody plays, and for one that only goes on with the note before. Both grow
  // with the log odds of its confidence.
  private static final double LEFT_OVER = 5;
  private static final double TIE = 1;
  private static final double TRUST = 1.5;

  // For any note of a player of chords, who has no line to keep.
  private static final double CHORD_NOTE = 2;

  private static final int NOBODY = -1;

  /**
   * What became of a note.
   *
   * @param attackers a bit for each player who starts it
   * @param holder one who was on its pitch already and holds on through it, or -1
   */
  record Choice(int attackers, int holder) {
    /** Returns the one player who has it, or -1. */
    int soloist() {
      return Integer.bitCount(attackers) == 1 && holder == NOBODY
          ? Integer.numberOfTrailingZeros(attackers)
          : NOBODY;
    }

    boolean isAttackedBy(int player) {
      return (attackers >> player & 1) != 0;
    }
  }

  private record Trail(Choice choice, @Nullable Trail before) {}

  /**
   * One way up to now.
   *
   * @param last each player's latest note
   * @param outlook the cost, with that of the rests that have begun
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Way(int[] last, double cost, double outlook, @Nullable Trail trail) {}

  private final List<Note> notes;
  private final List<Player> players;

  // Times on a clock that stands still while all are silent.
  private final double[] busyOnsets;
  private final double[] busyOffsets;

  /** Takes notes in the order of their onsets. */
  LineSearch(List<Note> notes, List<Player> players) {
    this.notes = notes;
    this.players = players;

    busyOnsets = new double[notes.size()];
    busyOffsets = new double[notes.size()];
    double silence = 0;
    double end = 0;
    for (int i = 0; i < notes.size(); i++) {
      silence += Math.max(0, notes.get(i).onsetSeconds() - end);
      end = Math.max(end, notes.get(i).offsetSeconds());
      busyOnsets[i] = notes.get(i).onsetSeconds() - silence;
      busyOffsets[i] = notes.get(i).offsetSeconds() - silence;
    }
  }

  /**
   * Returns what becomes of each note.
   *
   * @param middles each player's usual pitch, which says who lies above whom
   * @param misfits for a note, how ill it suits each player
   */
  List<Choice> run(double[] middles, IntFunction<double[]> misfits) {
    int[] none = new int[players.size()];
    Arrays.fill(none, NOBODY);
    List<Way> ways = List.of(new Way(none, 0, 0, null));
    for (int note = 0; note < notes.size(); note++) {
      Step step = new Step(note, middles, misfits.apply(note));
      ways.forEach(step::extend);
      ways = step.best();
    }
    List<Choice> choices = new ArrayList<>();
    for (Trail trail = ways.get(0).trail; trail != null; trail = trail.before) {
      choices.add(trail.choice);
    }
    Collections.reverse(choices);
    return choices;
  }

  /** The ways through one more note. */
  private final class Step {
    private final int index;
    private final Note note;
    private final double[] middles;
    private final double[] misfits;
    private final double odds;
    private final double[] moves = new double[players.size()];
    private final double[] rests = new double[players.size()];
    private final List<Way> found = new ArrayList<>();
    private double limit = Double.POSITIVE_INFINITY;

    Step(int index, double[] middles, double[] misfits) {
      this.index = index;
      this.middles = middles;
      this.misfits = misfits;
      note = notes.get(index);
      double sure = Math.max(0.02, Math.min(0.98, note.confidence()));
      odds = Math.log(sure / (1 - sure));
    }

    void extend(Way way) {
      int holder = NOBODY;
      double resting = 0;
      for (int player = 0; player < moves.length; player++) {
        boolean monophonic = players.get(player).monophonic();
        rests[player] = monophonic ? rest(way.last[player]) : 0;
        moves[player] =
            monophonic ? move(way.last, player) + crossing(way.last, player) : CHORD_NOTE;
        resting += rests[player];
        holder = note.confidence() < 1 && leadsInto(way.last[player]) ? player : holder;
      }
      offer(way, 0, NOBODY, LEFT_OVER + TRUST * odds, resting);
      if (holder != NOBODY) {
        offer(way, 0, holder, TIE + TRUST * odds, resting);
      }
      for (int one = 0; one < moves.length; one++) {
        double alone = moves[one] + misfits[one];
        offer(way, 1 << one, NOBODY, alone, resting);
        if (holder != NOBODY && holder != one) {
          offer(way, 1 << one, holder, moves[one] + shared(one, holder) + JOINING, resting);
        }
        for (int other = 0; other < one; other++) {
          offer(
              way,
              1 << one | 1 << other,
              NOBODY,
              moves[one] + moves[other] + shared(one, other) + UNISON,
              resting);
        }
      }
    }

    private void offer(Way way, int attackers, int holder, double cost, double resting) {
      double outlook = way.cost + cost + resting;
      if (outlook < limit) {
        limit = Math.min(limit, outlook + BEAM_WIDTH);
        Choice choice = new Choice(attackers, holder);
        int[] last = way.last.clone();
        double ended = 0;
        for (int player = 0; player < last.length; player++) {
          if ((choice.isAttackedBy(player) || player == holder)
              && players.get(player).monophonic()) {
            last[player] = index;
            ended += rests[player];
          }
        }
        found.add(new Way(last, way.cost + cost + ended, outlook, new Trail(choice, way.trail)));
      }
    }

    /** Of the ways that leave all players on the same notes, only the cheapest can win. */
    List<Way> best() {
      Set<IntBuffer> seen = new HashSet<>();
      return found.stream()
          .filter(way -> way.outlook <= limit)
          .sorted(Comparator.comparingDouble(Way::outlook))
          .filter(way -> seen.add(IntBuffer.wrap(way.last)))
          .limit(BEAM)
          .toList();
    }

    private double shared(int one, int other) {
      return (misfits[one] + misfits[other]) / 2;
    }

    private boolean leadsInto(int last) {
      return last != NOBODY
          && notes.get(last).pitch() == note.pitch()
          && note.onsetSeconds() - notes.get(last).offsetSeconds() < Line.CHORD_SECONDS;
    }

    private double rest(int last) {
      double seconds = Math.max(0, busyOnsets[index] - (last == NOBODY ? 0 : busyOffsets[last]));
      return REST * Math.min(1, seconds / BREATH_SECONDS)
          + REST_PER_SECOND * Math.min(LONGEST_REST_SECONDS, seconds);
    }

    private double move(int[] last, int player) {
      if (last[player] == NOBODY) {
        return LEAP * USUAL_LEAP;
      }
      Note before = notes.get(last[player]);
      double apart = note.onsetSeconds() - before.onsetSeconds();
      if (apart <= Math.min(Line.CHORD_SECONDS, before.durationSeconds() / 2)) {
        return Double.POSITIVE_INFINITY;
      }
      double memory = memory(before);
      double leap =
          memory * Math.min(WIDEST_LEAP, Math.abs(note.pitch() - before.pitch()))
              + (1 - memory) * USUAL_LEAP;
      for (int other = 0; other < last.length; other++) {
        if (other != player && last[other] == last[player]) {
          return LEAP * leap; // The other one holds the note on.
        }
      }
      double overlap =
          Math.min(before.offsetSeconds(), note.offsetSeconds())
              - note.onsetSeconds()
              - Math.min(LEGATO_SECONDS, apart / 2);
      double shorter = Math.min(before.durationSeconds(), note.durationSeconds());
      return LEAP * leap
          + (overlap > 0 ? OVERLAP * Math.min(1, overlap / Math.min(OVERLAP_SECONDS, shorter)) : 0);
    }

    private double crossing(int[] last, int player) {
      double cost = 0;
      for (int other = 0; other < last.length; other++) {
        if (last[other] != NOBODY) {
          Note beside = notes.get(last[other]);
          if ((beside.pitch() - note.pitch()) * (middles[other] - middles[player]) < 0) {
            cost +=
                beside.offsetSeconds() > note.onsetSeconds() + LEGATO_SECONDS
                    ? CROSSING
                    : IDLE_CROSSING * memory(beside);
          }
        }
      }
      return cost;
    }

    private double memory(Note before) {
      return 1 / (1 + Math.max(0, note.onsetSeconds() - before.offsetSeconds()) / MEMORY_SECONDS);
    }
  }
}
