package dev.amt.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The seconds that something took, round by round. A ratio is that of two in the same round. */
final class Rounds {
  private final List<Double> seconds = new ArrayList<>();

  void add(double taken) {
    seconds.add(taken);
  }

  /** Returns the median. */
  String seconds() {
    return String.format(Locale.ROOT, "%.2f", median(seconds.stream().sorted().toList()));
  }

  /** Returns the median of these divided by the others, with the least and the greatest. */
  String over(Rounds others) {
    List<Double> ratios =
        IntStream.range(0, seconds.size())
            .mapToObj(round -> seconds.get(round) / others.seconds.get(round))
            .sorted()
            .toList();
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f to %.2f)",
        median(ratios),
        ratios.get(0),
        ratios.get(ratios.size() - 1));
  }

  private static double median(List<Double> sorted) {
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
