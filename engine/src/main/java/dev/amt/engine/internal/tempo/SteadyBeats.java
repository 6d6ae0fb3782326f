package dev.amt.engine.internal.tempo;

import dev.amt.engine.Beat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes the jitter out of heard beats. Music that was played to a click gets the beats of that
 * click, also where the tracker slipped to the offbeat, doubled the tempo or strayed in a last
 * chord. Other music gets as few changes of tempo as keep every beat near where it was heard.
 */
public final class SteadyBeats {
  /** A band that plays to a click keeps its beats so near to it. */
  private static final double NEAR_SECONDS = 0.035;

  /** So many beats in a row do not meet a click by chance. */
  private static final int HELD_BEATS = 8;

  private static final double LEAST_HELD_SHARE = 0.8;

  /** With so many played beats away from the click, a passage has a tempo of its own. */
  private static final int OWN_TEMPO_BEATS = 6;

  /** A click is set to a whole BPM, or starts at second 0, if that moves no beat by more. */
  private static final double TIDY_SECONDS = 0.012;

  /** Beat 0 falls at {@code origin}. */
  private record Click(double origin, double period) {
    /** Fits times to their counts by least squares. */
    static Click through(double[] counts, double[] seconds) {
      double count = Arrays.stream(counts).average().orElseThrow();
      double time = Arrays.stream(seconds).average().orElseThrow();
      double covariance = 0;
      double variance = 0;
      for (int i = 0; i < counts.length; i++) {
        covariance += (counts[i] - count) * (seconds[i] - time);
        variance += (counts[i] - count) * (counts[i] - count);
      }
      return new Click(time - count * covariance / variance, covariance / variance);
    }

    double at(double count) {
      return origin + count * period;
    }

    /** Returns the nearest beat or offbeat. */
    double count(double seconds) {
      return Math.rint(2 * (seconds - origin) / period) / 2;
    }

    double miss(double seconds) {
      return Math.abs(seconds - at(count(seconds)));
    }
  }

  private SteadyBeats() {}

  /** Takes beats and the onsets of the notes, both in time order. */
  public static List<Beat> of(List<Beat> heard, double[] onsets) {
    // Nobody plays the beats of a last chord's ring, so they say nothing of the tempo.
    double last =
        onsets.length == 0
            ? Double.POSITIVE_INFINITY
            : onsets[onsets.length - 1] + 2 * NEAR_SECONDS;
    List<Beat> played = heard.stream().filter(beat -> beat.seconds() < last).toList();
    return played.size() < HELD_BEATS
        ? heard
        : fitted(onClick(played, onsets), tolerance(times(played)));
  }

  /** Takes beats that were found from notes. None is added or lost, or moves away from its note. */
  public static List<Beat> keepingEach(List<Beat> found) {
    if (found.size() < HELD_BEATS) {
      return found;
    }
    // They are the times of onsets, and so surer than heard ones.
    double tolerance = tolerance(times(found)) / 2;
    List<Beat> steady = fitted(onClick(found, new double[0]), tolerance);
    boolean near =
        steady.size() == found.size()
            && IntStream.range(0, found.size())
                .allMatch(
                    i ->
                        Math.abs(steady.get(i).seconds() - found.get(i).seconds())
                            < 2 * NEAR_SECONDS);
    return near
        ? IntStream.range(0, found.size())
            .mapToObj(i -> new Beat(steady.get(i).seconds(), found.get(i).downbeat()))
            .toList()
        : fitted(found, tolerance);
  }

  private static List<Beat> fitted(List<Beat> beats, double tolerance) {
    double[] fitted = fit(times(beats), tolerance);
    return IntStream.range(0, fitted.length)
        .mapToObj(i -> new Beat(Math.max(0, fitted[i]), beats.get(i).downbeat()))
        .toList();
  }

  /** Beats are followed as closely as they are sure. Their third differences show the jitter. */
  private static double tolerance(double[] at) {
    double[] jitter =
        IntStream.range(3, at.length)
            .mapToDouble(i -> Math.abs(at[i] - 3 * at[i - 1] + 3 * at[i - 2] - at[i - 3]))
            .sorted()
            .toArray();
    return Math.max(0.003, Math.min(0.02, 3 * jitter[jitter.length / 2]));
  }

  private static List<Beat> onClick(List<Beat> heard, double[] onsets) {
    double[] at = times(heard);
    Click found = click(at);
    boolean[] held = held(at, found);
    int[] kept = IntStream.range(0, at.length).filter(i -> held[i]).toArray();
    if (kept.length < LEAST_HELD_SHARE * at.length) {
      return heard;
    }
    Click click = tidy(found, at[kept[0]], at[kept[kept.length - 1]]);
    List<Beat> beats = new ArrayList<>();
    long next = (long) Math.ceil(click.count(at[0]));
    for (int i = 0, end; i < at.length; i = end) {
      end = i + 1;
      while (!held[i] && end < at.length && !held[end]) {
        end++;
      }
      if (!held[i] && hasOwnTempo(Arrays.copyOfRange(at, i, end), click, onsets)) {
        beats.addAll(heard.subList(i, end));
        next = end < at.length ? (long) Math.ceil(click.count(at[end])) : 0;
        continue;
      }
      for (; next <= click.count(at[end - 1]); next++) {
        // A downbeat counts only where the tracker was on the beat, and at its tempo.
        double gap = i + 1 < at.length ? at[i + 1] - at[i] : click.period();
        boolean downbeat =
            held[i]
                && heard.get(i).downbeat()
                && click.count(at[i]) == next
                && Math.abs(gap / click.period() - 1) < 0.15;
        double seconds = click.at((double) next);
        if (seconds > (beats.isEmpty() ? -NEAR_SECONDS : beats.get(beats.size() - 1).seconds())) {
          beats.add(new Beat(Math.max(0, seconds), downbeat));
        }
      }
    }
    return beats.size() < 2 ? heard : beats;
  }

  /** Starts from the longest steady passage, and takes in ever more of the beats that agree. */
  private static Click click(double[] at) {
    List<Integer> corners = corners(at, NEAR_SECONDS);
    int longest =
        IntStream.range(1, corners.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> at[corners.get(i)] - at[corners.get(i - 1)]))
            .orElseThrow();
    int from = corners.get(longest - 1);
    int to = corners.get(longest);
    Click click = line(at, from, to);
    for (int reach = HELD_BEATS; reach < 4 * at.length; reach *= 2) {
      boolean[] held = held(at, click);
      double[] near =
          IntStream.range(Math.max(0, from - reach), Math.min(at.length, to + reach))
              .filter(i -> held[i])
              .mapToDouble(i -> at[i])
              .toArray();
      if (near.length >= HELD_BEATS) {
        click = Click.through(Arrays.stream(near).map(click::count).toArray(), near);
      }
    }
    return click;
  }

  private static boolean[] held(double[] at, Click click) {
    boolean[] held = new boolean[at.length];
    for (int i = 0, run = 0; i < at.length; i++) {
      boolean even = run < 2 || Math.abs(at[i] - 2 * at[i - 1] + at[i - 2]) < click.period() / 4;
      run = click.miss(at[i]) > NEAR_SECONDS ? 0 : even ? run + 1 : 1;
      if (run >= HELD_BEATS) {
        Arrays.fill(held, i + 1 - HELD_BEATS, i + 1, true);
      }
    }
    return held;
  }

  private static Click tidy(Click click, double first, double last) {
    double middle = click.count((first + last) / 2);
    double period = 60 / Math.rint(60 / click.period());
    Click whole =
        Math.abs(period / click.period() - 1) * (last - first) / 2 < TIDY_SECONDS
            ? new Click(click.at(middle) - middle * period, period)
            : click;
    double late = Math.IEEEremainder(whole.origin(), whole.period());
    return Math.abs(late) < TIDY_SECONDS ? new Click(whole.origin() - late, whole.period()) : whole;
  }

  private static boolean hasOwnTempo(double[] beats, Click click, double[] onsets) {
    long played =
        Arrays.stream(beats)
            .filter(
                beat -> {
                  int found = Arrays.binarySearch(onsets, beat - NEAR_SECONDS);
                  int next = found < 0 ? -found - 1 : found;
                  return click.miss(beat) > 1.5 * NEAR_SECONDS
                      && next < onsets.length
                      && onsets[next] < beat + NEAR_SECONDS;
                })
            .count();
    return played >= Math.max(OWN_TEMPO_BEATS, 0.2 * beats.length);
  }

  /** Returns the times on the joined straight lines that fit them best. */
  private static double[] fit(double[] at, double tolerance) {
    List<Integer> corners = corners(at, tolerance);
    double[] ends = corners.stream().mapToDouble(corner -> at[corner]).toArray();
    double[] fitted = at.clone();
    for (int round = 0; round < 30; round++) {
      for (int k = 0; k < ends.length; k++) {
        double pull = at[corners.get(k)] - ends[k];
        double weight = 1;
        for (int other : new int[] {Math.max(0, k - 1), Math.min(ends.length - 1, k + 1)}) {
          int length = corners.get(other) - corners.get(k);
          for (int step = 1; step < Math.abs(length); step++) {
            int i = corners.get(k) + step * Integer.signum(length);
            double share = 1 - (double) step / Math.abs(length);
            pull += share * (at[i] - share * ends[k] - (1 - share) * ends[other]);
            weight += share * share;
          }
        }
        ends[k] += pull / weight;
      }
    }
    for (int k = 1; k < ends.length; k++) {
      int from = corners.get(k - 1);
      for (int i = from; i <= corners.get(k); i++) {
        fitted[i] = ends[k - 1] + (ends[k] - ends[k - 1]) * (i - from) / (corners.get(k) - from);
      }
    }
    return fitted;
  }

  /** Splits at the beat farthest from a passage's chord until all are straight, then joins up. */
  private static List<Integer> corners(double[] at, double tolerance) {
    List<Integer> corners = new ArrayList<>(List.of(0, at.length - 1));
    for (int k = 1; k < corners.size(); ) {
      int from = corners.get(k - 1);
      int to = corners.get(k);
      if (isStraight(at, from, to, tolerance)) {
        k++;
      } else {
        double period = (at[to] - at[from]) / (to - from);
        corners.add(
            k,
            IntStream.range(from + 1, to)
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        i -> Math.abs(at[i] - at[from] - (i - from) * period)))
                .orElseThrow());
      }
    }
    for (int k = corners.size() - 2; k > 0; k--) {
      if (isStraight(at, corners.get(k - 1), corners.get(k + 1), tolerance)) {
        corners.remove(k);
      }
    }
    return corners;
  }

  private static boolean isStraight(double[] at, int from, int to, double tolerance) {
    Click line = line(at, from, to);
    return IntStream.rangeClosed(from, to).allMatch(i -> Math.abs(at[i] - line.at(i)) <= tolerance);
  }

  private static Click line(double[] at, int from, int to) {
    return Click.through(
        IntStream.rangeClosed(from, to).asDoubleStream().toArray(),
        Arrays.copyOfRange(at, from, to + 1));
  }

  private static double[] times(List<Beat> beats) {
    return beats.stream().mapToDouble(Beat::seconds).toArray();
  }
}
