package dev.amt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts beats that were heard or set by hand into bars, from a bar line before second 0. */
final class BeatCounter {
  /** A gap of so many usual beats has lost some. */
  private static final double GAP = 1.8;

  private static final int MOST_IN_BAR = 12;

  /** The time and the count of each beat, and of one more at either end. */
  final double[] seconds;

  final double[] counts;
  final BarLines bars;

  /** Takes one beat or more in time order, and the usual time signature if it is known. */
  BeatCounter(List<Beat> beats, @Nullable TimeSignature given) {
    int size = beats.size();
    double[] gaps = new double[size - 1];
    Arrays.setAll(gaps, i -> beats.get(i + 1).seconds() - beats.get(i).seconds());
    for (int i = 1; i < size; i++) {
      if (gaps[i - 1] <= 0) {
        throw new IllegalArgumentException(
            (gaps[i - 1] == 0 ? "two beats fall at " : "a beat is out of order at ")
                + beats.get(i).seconds()
                + " s");
      }
    }
    double period = median(gaps, 0, size);
    seconds = new double[size + 2];
    counts = new double[size + 2];
    List<Integer> marked =
        IntStream.range(0, size).filter(i -> beats.get(i).downbeat()).boxed().toList();
    int full = given == null ? usualCount(marked) : given.beatsPerBar();
    List<Integer> lines = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double gap = i == 0 ? 0 : gaps[i - 1];
      double usual = gap > GAP * period ? Math.max(period, median(gaps, i - 4, i + 3)) : period;
      seconds[i + 1] = beats.get(i).seconds();
      // In a bar that has all its beats, a gap too short for another bar is a fermata.
      int bar = lines.size();
      boolean fermata =
          bar > 0
              && bar < marked.size()
              && marked.get(bar) - marked.get(bar - 1) == full
              && gap < (full + 0.5) * usual;
      counts[i + 1] = counts[i] + (gap > GAP * usual && !fermata ? Math.rint(gap / usual) : 1);
      if (beats.get(i).downbeat()) {
        lines.add((int) counts[i + 1]);
      }
    }
    double opening = median(gaps, 0, 8);
    seconds[0] = seconds[1] - opening;
    seconds[size + 1] = seconds[size] + median(gaps, size - 9, size);
    counts[size + 1] = counts[size] + 1;

    int heard = usualCount(lines);
    TimeSignature usual = given == null ? new TimeSignature(heard, 4) : given;
    int count = usual.beatsPerBar();
    if (lines.isEmpty() || count != heard) {
      lines = List.of(lines.isEmpty() ? 1 : lines.get(0));
    } else if (lines.size() > 1 && lines.get(1) - lines.get(0) < count) {
      lines.remove(0);
    }
    double lead = lines.get(0) - 1 + seconds[1] / opening;
    int origin = lines.get(0) - count * (int) Math.ceil(lead / count);
    Arrays.setAll(counts, i -> counts[i] - origin);
    bars = new BarLines(usual);
    int units = usual.numerator() / count;
    for (int i = 1; i < lines.size(); i++) {
      int length = lines.get(i) - lines.get(i - 1);
      // Where downbeats are missing, usual bars go on.
      int odd = length < 2 * count && length * units <= MOST_IN_BAR ? length : length % count;
      odd = odd == 6 && count == 4 ? 2 : odd;
      if (odd > 0) {
        // 6/4 has two beats and 3/8 has three, so six beats are two bars of 3/4, and one is 1/4.
        TimeSignature time = new TimeSignature(odd * units, usual.denominator());
        bars.change(
            lines.get(i) - odd - origin,
            time.beatsPerBar() == odd ? time : new TimeSignature(Math.min(3, odd), 4));
        bars.change(lines.get(i) - origin, usual);
      }
    }
  }

  /** A lone beat lasts half a second. */
  private static double median(double[] gaps, int from, int to) {
    double[] sorted =
        Arrays.stream(gaps, Math.max(0, from), Math.min(gaps.length, to)).sorted().toArray();
    return sorted.length == 0 ? 0.5 : Math.max(0.05, sorted[(sorted.length - 1) / 2]);
  }

  /** Bars of 6, 8, 9 or 12 beats are written as several. */
  private static int usualCount(List<Integer> lines) {
    int[] bars = new int[MOST_IN_BAR + 1];
    for (int i = 1; i < lines.size(); i++) {
      int length = lines.get(i) - lines.get(i - 1);
      bars[length > MOST_IN_BAR || length % 4 == 0 ? 4 : length % 3 == 0 ? 3 : length] +=
          Math.min(4, length);
    }
    return IntStream.rangeClosed(1, MOST_IN_BAR)
        .filter(count -> bars[count] > bars[4])
        .boxed()
        .max(Comparator.comparingInt(count -> bars[count]))
        .orElse(4);
  }
}
