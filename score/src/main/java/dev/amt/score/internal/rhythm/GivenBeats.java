package dev.amt.score.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ScoreSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes bars of beats that were heard in the audio, or set by hand. */
final class GivenBeats {
  /** A gap of so many usual beats has lost some. */
  private static final double GAP = 1.8;

  private static final int MOST_IN_BAR = 12;

  private final List<Double> times = new ArrayList<>();

  /** Indices of the times. */
  private final List<Integer> downbeats = new ArrayList<>();

  private final double period;

  /** Needs two beats or more. */
  GivenBeats(List<Beat> beats) {
    double[] gaps =
        IntStream.range(1, beats.size())
            .mapToDouble(i -> beats.get(i).seconds() - beats.get(i - 1).seconds())
            .toArray();
    period = median(gaps, 0, gaps.length);
    for (int i = 0; i < beats.size(); i++) {
      if (beats.get(i).downbeat()) {
        downbeats.add(times.size());
      }
      double gap = i < gaps.length ? gaps[i] : 0;
      double usual = Math.max(period, median(gaps, i - 3, i + 4));
      long parts = gap > GAP * usual ? Math.round(gap / usual) : 1;
      for (int part = 0; part < parts; part++) {
        times.add(beats.get(i).seconds() + gap * part / parts);
      }
    }
  }

  private static double median(double[] values, int from, int to) {
    double[] sorted =
        Arrays.stream(values, Math.max(0, from), Math.min(values.length, to)).sorted().toArray();
    return sorted[(sorted.length - 1) / 2];
  }

  double beatsPerMinute() {
    return 60 / period;
  }

  boolean hasDownbeats() {
    return !downbeats.isEmpty();
  }

  /** Takes the place in the bar that most of another reading's downbeats have. */
  void groupLike(Pulse other) {
    int count = other.signature().beatsPerBar();
    int[] votes = new int[count];
    TimeMap map = map(0);
    other
        .downbeats()
        .forEach(seconds -> votes[Math.floorMod(Math.round(map.beatAt(seconds)), count)]++);
    int first =
        IntStream.range(0, count).boxed().max(Comparator.comparingInt(i -> votes[i])).orElseThrow();
    downbeats.addAll(List.of(first, first + count));
  }

  /** Returns beats that are {@code step} of these long, with {@code count} to a bar. */
  GivenBeats counted(double step, int count) {
    TimeMap map = map(downbeats.get(0));

    int first = (int) Math.ceil(-downbeats.get(0) / step);
    int last = (int) Math.ceil((times.size() - downbeats.get(0)) / step);
    return new GivenBeats(
        IntStream.rangeClosed(first, last + 1)
            .mapToObj(i -> new Beat(map.secondsAt(i * step), i % count == 0))
            .toList());
  }

  Pulse pulse(List<Attack> attacks, ScoreSettings settings) {
    int heard = usualCount();
    TimeSignature usual = settings.timeSignature().orElseGet(() -> signature(heard, attacks));
    int count = usual.beatsPerBar();
    List<Integer> lines = new ArrayList<>(count == heard ? downbeats : downbeats.subList(0, 1));
    if (lines.size() > 1 && lines.get(1) - lines.get(0) < count) {
      lines.remove(0);
    }
    double start = attacks.isEmpty() ? 0 : map(0).beatAt(attacks.get(0).seconds()) + 0.1;
    int origin =
        lines.get(0) - count * (int) Math.max(0, Math.ceil((lines.get(0) - start) / count));
    BarMap bars = new BarMap(usual);
    for (int i = 1; i < lines.size(); i++) {
      int length = lines.get(i) - lines.get(i - 1);
      int units = usual.numerator() / count;
      // Where downbeats are missing, usual bars go on.
      int odd = length < 2 * count && length * units <= MOST_IN_BAR ? length : length % count;
      if (odd > 0) {
        TimeSignature time = new TimeSignature(odd * units, usual.denominator());
        bars.change(
            lines.get(i) - odd - origin,
            time.beatsPerBar() == odd ? time : new TimeSignature(odd, 4));
        bars.change(lines.get(i) - origin, usual);
      }
    }
    return new Pulse(bars, map(origin), attacks, settings.tempo(), new TreeMap<>(), true);
  }

  /** Bars of 6, 8, 9 or 12 beats are written as several. */
  int usualCount() {
    int[] bars = new int[MOST_IN_BAR + 1];
    for (int i = 1; i < downbeats.size(); i++) {
      int length = downbeats.get(i) - downbeats.get(i - 1);
      bars[length > MOST_IN_BAR || length % 4 == 0 ? 4 : length % 3 == 0 ? 3 : length] +=
          Math.min(4, length);
    }
    return IntStream.rangeClosed(1, MOST_IN_BAR)
        .filter(count -> bars[count] > bars[4])
        .boxed()
        .max(Comparator.comparingInt(count -> bars[count]))
        .orElse(4);
  }

  /** Beats are dotted if notes fall on both of their thirds. On the second alone, they swing. */
  private TimeSignature signature(int count, List<Attack> attacks) {
    TimeMap map = map(0);
    int[] twelfths = new int[12];
    attacks.forEach(
        attack -> twelfths[Math.floorMod(Math.round(12 * map.beatAt(attack.seconds())), 12)]++);
    int late = twelfths[7] + twelfths[8];
    boolean dotted =
        count >= 2
            && count <= 4
            && twelfths[4] + late > 4 + twelfths[3] + twelfths[6] + twelfths[9]
            && (twelfths[4] > 0.4 * late || (count == 2 && twelfths[4] > 0.15 * late));
    return dotted ? new TimeSignature(3 * count, 8) : new TimeSignature(count, 4);
  }

  /** Counts beats from one of them. Before and after them all, the usual tempo goes on. */
  private TimeMap map(int origin) {
    double[] seconds =
        Stream.of(
                List.of(times.get(0) - period),
                times,
                List.of(times.get(times.size() - 1) + period))
            .flatMap(List::stream)
            .mapToDouble(t -> t)
            .toArray();
    return new TimeMap(
        seconds, IntStream.range(0, seconds.length).mapToDouble(i -> i - 1 - origin).toArray());
  }
}
