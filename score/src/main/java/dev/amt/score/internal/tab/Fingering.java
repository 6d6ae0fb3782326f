package dev.amt.score.internal.tab;

import dev.amt.engine.internal.search.CheapestPath;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.Head;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Chooses strings and frets. The hand lies in a position, with a finger for each of four frets and
 * a stretch to a fifth. The Viterbi algorithm finds the positions that need the least effort.
 */
public final class Fingering {
  private static final double SHIFT = 2;
  private static final double SHIFT_PER_FRET = 0.25;
  private static final double STRETCH = 1.3;
  private static final double WIDE_GRIP = 0.7;
  private static final double HEIGHT = 0.015;
  private static final double SKIPPED_STRING = 0.3;
  private static final double OPEN_FAR_UP = 0.7;
  private static final double BENT_OPEN_STRING = 20;
  private static final int FINGERS = 4;

  /**
   * The easiest way to play some pitches in each position; the cost is infinite where there is
   * none.
   */
  private static final class Grips {
    final double[] costs;
    final int[][] strings;

    Grips(int positions) {
      costs = new double[positions];
      strings = new int[positions][];
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    boolean exist() {
      return Arrays.stream(costs).anyMatch(Double::isFinite);
    }
  }

  private final Fretboard board;

  /** Position 0 has the first finger on the first fret. */
  private final int positions;

  /** By the pitches, negative for one that is bent. */
  private final Map<List<Integer>, Grips> known = new HashMap<>();

  public Fingering(Fretboard board) {
    this.board = board;
    positions = board.frets() - FINGERS + 1;
  }

  /**
   * Gives every head a string. Of a chord that no hand can hold, it leaves out as few notes as it
   * can.
   */
  public List<Chord> finger(List<Chord> voice) {
    List<List<Head>> events = new ArrayList<>();
    for (Chord chord : voice) {
      chord.graces().forEach(grace -> events.add(playable(List.of(grace))));
      events.add(playable(chord.heads()));
    }
    int[] path = path(events);
    List<Chord> fingered = new ArrayList<>();
    int i = 0;
    for (Chord chord : voice) {
      List<Head> graces = new ArrayList<>();
      for (int end = i + chord.graces().size(); i < end; i++) {
        graces.addAll(placed(events.get(i), path[i]));
      }
      if (!events.get(i).isEmpty()) {
        fingered.add(
            new Chord(
                chord.start(),
                chord.end(),
                placed(events.get(i), path[i]),
                graces,
                chord.staccato()));
      }
      i++;
    }
    return fingered;
  }

  private List<Head> placed(List<Head> heads, int position) {
    int[] strings = grips(heads).strings[position];
    return IntStream.range(0, heads.size()).mapToObj(i -> heads.get(i).on(strings[i])).toList();
  }

  private int[] path(List<List<Head>> events) {
    List<Grips> grips = events.stream().map(this::grips).toList();
    double[] haste = new double[events.size()];
    double last = 0;
    for (int i = 0; i < haste.length; i++) {
      double seconds = events.get(i).isEmpty() ? last : events.get(i).get(0).note().onsetSeconds();
      haste[i] = Math.max(0.4, Math.min(1.5, 0.4 / Math.max(0.01, seconds - last)));
      last = seconds;
    }
    return CheapestPath.of(
        haste.length,
        positions,
        (i, position) -> grips.get(i).costs[position],
        (i, from, to) -> haste[i] * (SHIFT + SHIFT_PER_FRET * Math.abs(to - from)));
  }

  /** Takes the outer notes first, then those that add a pitch class, the loudest first. */
  private List<Head> playable(List<Head> heads) {
    if (heads.stream().map(head -> head.pitch().midi()).distinct().count() == heads.size()
        && grips(heads).exist()) {
      return heads;
    }
    List<Head> kept = new ArrayList<>();
    List<Head> waiting = new ArrayList<>(heads);
    while (!waiting.isEmpty()) {
      Head next =
          Collections.max(
              waiting,
              Comparator.comparingInt(
                  head ->
                      head.note().velocity()
                          + (head.equals(heads.get(0)) || head.equals(heads.get(heads.size() - 1))
                              ? 30
                              : 0)
                          - (kept.stream()
                                  .anyMatch(
                                      other ->
                                          (other.pitch().midi() - head.pitch().midi()) % 12 == 0)
                              ? 60
                              : 0)));
      waiting.remove(next);
      boolean doubled =
          kept.stream().anyMatch(other -> other.pitch().midi() == next.pitch().midi());
      kept.add(next);
      kept.sort(Comparator.comparingInt(head -> head.pitch().midi()));
      if (doubled || !grips(kept).exist()) {
        kept.remove(next);
      }
    }
    return kept;
  }

  private Grips grips(List<Head> heads) {
    return known.computeIfAbsent(
        heads.stream()
            .map(head -> head.pitch().midi() * (StringBend.of(head.note()).isPresent() ? -1 : 1))
            .toList(),
        pitches -> {
          Grips grips = new Grips(positions);
          if (pitches.size() <= board.strings()) {
            search(pitches, new int[pitches.size()], 0, grips);
          }
          return grips;
        });
  }

  private void search(List<Integer> pitches, int[] strings, int next, Grips grips) {
    if (next == strings.length) {
      for (int position = 0; position < positions; position++) {
        double cost = cost(pitches, strings, position + 1);
        if (cost < grips.costs[position]) {
          grips.costs[position] = cost;
          grips.strings[position] = strings.clone();
        }
      }
      return;
    }
    for (int string = 0; string < board.strings(); string++) {
      int fret = Math.abs(pitches.get(next)) - board.open(string);
      int chosen = string;
      if (fret >= 0
          && fret <= board.frets()
          && Arrays.stream(strings, 0, next).noneMatch(taken -> taken == chosen)) {
        strings[next] = string;
        search(pitches, strings, next + 1, grips);
      }
    }
  }

  /** The first finger is at the fret {@code first}. */
  private double cost(List<Integer> pitches, int[] strings, int first) {
    double cost = HEIGHT * first;
    int fretted = 0;
    int lowest = Integer.MAX_VALUE;
    int[] frets = new int[strings.length];
    for (int i = 0; i < frets.length; i++) {
      frets[i] = Math.abs(pitches.get(i)) - board.open(strings[i]);
      if (frets[i] == 0) {
        cost += (first > FINGERS ? OPEN_FAR_UP : 0) + (pitches.get(i) < 0 ? BENT_OPEN_STRING : 0);
      } else if (frets[i] < first || frets[i] > first + FINGERS) {
        return Double.POSITIVE_INFINITY;
      } else {
        fretted++;
        lowest = Math.min(lowest, frets[i]);
        cost += (frets[i] == first + FINGERS ? STRETCH : 0) + 0.008 * frets[i];
      }
    }
    if (fretted > FINGERS && !barreHelps(frets, strings, lowest)) {
      return Double.POSITIVE_INFINITY;
    }
    int width = Arrays.stream(strings).max().orElse(0) - Arrays.stream(strings).min().orElse(0) + 1;
    int span = fretted == 0 ? 0 : Arrays.stream(frets).max().orElse(0) - lowest;
    return cost + SKIPPED_STRING * (width - strings.length) + WIDE_GRIP * Math.max(0, span - 2);
  }

  /** A barre leaves three fingers, and no open string above its start. */
  private static boolean barreHelps(int[] frets, int[] strings, int barre) {
    int start =
        IntStream.range(0, frets.length)
            .filter(i -> frets[i] == barre)
            .map(i -> strings[i])
            .min()
            .orElseThrow();
    return Arrays.stream(frets).filter(fret -> fret > barre).count() < FINGERS
        && IntStream.range(0, frets.length).noneMatch(i -> frets[i] == 0 && strings[i] > start);
  }
}
