package dev.amt.score.internal.lyrics;

import dev.amt.engine.Syllable;
import dev.amt.engine.internal.search.Median;
import dev.amt.score.internal.lyrics.SyllablePlaces.Place;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each syllable a place, by dynamic programming. Syllables follow each other at the singer's
 * pace, and a line starts after a longer note or a rest, or at its time. Notes may be passed over.
 * All costs are log odds.
 */
final class SyllablePath {
  private static final long MOST_CELLS = 25_000_000;

  /** So many places may lie between two syllables, or else a passage without words. */
  private static final int REACH = 32;

  /** Of two syllables at one place, where there is no room for them. */
  private static final double SHARED = 6;

  private static final double LEFT_OUT = 1.5;

  /** Not every way is tried to a place that is this far from the time of its syllable. */
  private static final double HOPELESS = 200;

  /** A long passage without words costs so much, and this share of what its notes would. */
  private static final double SOLO_START = 10;

  private static final double SOLO_SHARE = 0.4;

  /** A line starts so many times the pace after the syllable before, as a logarithm. */
  private static final double BREATH = 1.3;

  /** A syllable, its own time, and those between which its line is sung. Each may be NaN. */
  record Sung(Syllable syllable, double seconds, double from, double until) {}

  /** What else speaks for the start of a line at a time. */
  interface StartOdds {
    double of(int line, double seconds);
  }

  private final List<Sung> sung;
  private final List<Place> places;

  /** The cost of passing over all places before each. */
  private final double[] passed;

  /** The time to each place from those before it, the nearest first, as the logarithm of paces. */
  private final double[][] waits;

  /** How far the text's times usually lie from a note, in seconds. */
  private final double looseness;

  SyllablePath(List<Sung> sung, List<Place> places, double pace) {
    if ((long) sung.size() * places.size() > MOST_CELLS) {
      throw new IllegalArgumentException("there are too many words and notes for one song");
    }
    this.sung = sung;
    this.places = places;
    passed = new double[places.size() + 1];
    waits = new double[places.size()][];
    for (int j = 0; j < places.size(); j++) {
      int to = j;
      passed[j + 1] = passed[j] + Math.max(0, places.get(j).odds());
      waits[j] =
          IntStream.rangeClosed(1, Math.min(j, REACH))
              .mapToDouble(
                  back ->
                      Math.log((places.get(to).seconds() - places.get(to - back).seconds()) / pace))
              .toArray();
    }
    double[] onsets = places.stream().filter(Place::struck).mapToDouble(Place::seconds).toArray();
    looseness =
        Math.max(
            0.04,
            2
                * Median.of(
                    sung.stream()
                        .mapToDouble(Sung::seconds)
                        .filter(Double::isFinite)
                        .map(
                            at ->
                                Arrays.stream(onsets)
                                    .map(onset -> Math.abs(onset - at))
                                    .min()
                                    .orElseThrow()),
                    0));
  }

  /** Returns the place of each syllable. Last lines for which no notes are left have none. */
  int[] find(StartOdds hints) {
    int[][] before = new int[sung.size()][];
    double[] costs = new double[places.size()];
    boolean crowded = sung.size() > 1.6 * places.stream().filter(Place::struck).count();
    double least = Double.POSITIVE_INFINITY;
    int lastSyllable = 0;
    int lastPlace = 0;
    int line = 0;
    for (int i = 0; i < sung.size(); i++) {
      before[i] = new int[places.size()];
      costs = step(i, costs, before[i]);
      for (int j = 0; startsLine(i) && j < places.size(); j++) {
        costs[j] -= hints.of(line, places.get(j).seconds());
      }
      line += startsLine(i) ? 1 : 0;
      boolean mayEnd =
          i + 1 == sung.size() || (startsLine(i + 1) && Double.isNaN(sung.get(i).from) && crowded);
      for (int j = 0; mayEnd && j < places.size(); j++) {
        double cost = costs[j] + wordless(j + 1, places.size()) + LEFT_OUT * (sung.size() - 1 - i);
        if (cost < least) {
          least = cost;
          lastSyllable = i;
          lastPlace = j;
        }
      }
    }
    int[] path = new int[lastSyllable + 1];
    for (int i = lastSyllable, j = lastPlace; i >= 0; j = before[i--][j]) {
      path[i] = j;
    }
    return path;
  }

  private double[] step(int i, double[] old, int[] before) {
    double[] costs = new double[places.size()];
    boolean starts = startsLine(i);
    double haste = i == 0 ? 0 : haste(sung.get(i - 1).syllable);

    int far = 0;
    for (int j = 0; j < places.size(); j++) {
      Place place = places.get(j);
      double best = i == 0 ? wordless(0, j) : old[j] + SHARED * (starts ? 2 : 1);
      before[j] = j;
      int gone = j - REACH - 1;
      if (i > 0 && gone >= 0) {
        far =
            old[gone] - SOLO_SHARE * passed[gone + 1] < old[far] - SOLO_SHARE * passed[far + 1]
                ? gone
                : far;
        double cost = old[far] + wordless(far + 1, j) + (starts ? 0 : 10 * haste);
        before[j] = cost < best ? far : j;
        best = Math.min(best, cost);
      }
      double lateness = lateness(sung.get(i), place.seconds());
      for (int back = 1; i > 0 && back <= Math.min(j, lateness < HOPELESS ? REACH : 1); back++) {
        int k = j - back;
        double wait = waits[j][back - 1];
        double late = Math.max(0, starts ? BREATH - wait : wait - 0.15);
        double hurry = Math.max(0, -wait - 0.3);
        double cost =
            old[k]
                + (starts
                    ? wordless(k + 1, j) + 1.5 * late * late
                    : passed[j] - passed[k + 1] + haste * late * late)
                + 4 * hurry * hurry;
        before[j] = cost < best ? k : before[j];
        best = Math.min(best, cost);
      }
      costs[j] =
          best
              + lateness
              + Math.max(0, -place.odds())
              - (starts ? 3 * Math.min(0.5, place.rest()) : 0);
    }
    return costs;
  }

  /** Singers linger on a comma, and seldom within a word or on a small one. */
  private static double haste(Syllable before) {
    return before.text().matches(".*[,.;:!?…]")
        ? 0.3
        : before.kind() == Syllable.Kind.IN_WORD || before.text().matches("(?i).{1,2}|the|and")
            ? 1.5
            : 1;
  }

  private double wordless(int from, int to) {
    double all = 0.8 * (passed[to] - passed[from]);
    return Math.min(all, SOLO_START + SOLO_SHARE * all);
  }

  private double lateness(Sung one, double at) {
    double cost = Double.isNaN(one.seconds) ? 0 : Math.abs(at - one.seconds) / looseness;
    cost += Double.isNaN(one.from) ? 0 : 10 * Math.max(0, one.from - 0.3 - at);
    return cost + (Double.isNaN(one.until) ? 0 : 10 * Math.max(0, at - one.until));
  }

  boolean startsLine(int i) {
    return i == 0 || sung.get(i - 1).syllable.kind() == Syllable.Kind.ENDS_LINE;
  }
}
