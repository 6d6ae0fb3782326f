package dev.amt.score.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The numbers of the printed bars. They count the bars as they are played, so they jump after a
 * repeat sign, which MuseScore 3 and LilyPond must be told.
 */
final class BarNumbers {
  private static final Pattern MEASURE =
      Pattern.compile("<measure number=\"(\\d+)\"|<multiple-rest[^>]*>(\\d+)");

  final List<Integer> numbers = new ArrayList<>();

  /** How many bars a rest takes, by the index of its first. */
  final Map<Integer, Integer> rests = new HashMap<>();

  /** Takes what {@link XmlText} wrote. */
  BarNumbers(String musicXml) {
    Matcher found = MEASURE.matcher(musicXml).region(0, Math.max(0, musicXml.indexOf("</part>")));
    while (found.find()) {
      if (found.group(1) != null) {
        numbers.add(Integer.valueOf(found.group(1)));
      } else {
        rests.put(numbers.size() - 1, Integer.valueOf(found.group(2)));
      }
    }
  }

  /**
   * Returns how many numbers are left out before a bar, by its index, for each bar that has any.
   */
  NavigableMap<Integer, Integer> jumps() {
    NavigableMap<Integer, Integer> jumps = new TreeMap<>();
    IntStream.range(1, numbers.size())
        .forEach(bar -> jumps.put(bar, numbers.get(bar) - numbers.get(bar - 1) - 1));
    jumps.values().removeIf(jump -> jump == 0);
    return jumps;
  }
}
