package dev.amt.score.internal.lyrics;

import dev.amt.engine.Section;
import dev.amt.score.internal.lyrics.LyricsText.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Says where the lines of a text without times are likely to start. A stanza starts with a section,
 * and a line that comes again is sung at the same place in the same music.
 */
final class FormHints {
  private static final double STANZA = 6;
  private static final double SAME_PLACE = 3;
  private static final double PICKUP_SECONDS = 1.5;
  private static final double LATE_SECONDS = 2.2;
  private static final double NEAR_SECONDS = 0.4;

  private final NavigableMap<Double, String> sections = new TreeMap<>();
  private final List<List<Integer>> twins = new ArrayList<>();
  private final boolean[] opens;

  FormHints(List<Line> lines, List<Section> form) {
    form.forEach(section -> sections.put(section.seconds(), section.label()));
    Map<String, List<Integer>> byText = new HashMap<>();
    for (Line line : lines) {
      List<Integer> same =
          byText.computeIfAbsent(
              line.words().stream()
                  .map(LyricsText.Word::text)
                  .collect(Collectors.joining())
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("\\P{L}", ""),
              text -> new ArrayList<>());
      same.add(twins.size());
      twins.add(same);
    }
    opens = new boolean[lines.size()];
    for (int i = 0; i < opens.length; i++) {
      // Without empty lines, a refrain shows where a stanza starts and ends.
      opens[i] =
          i == 0
              || lines.get(i).opensStanza()
              || (i > 1
                  && i + 1 < opens.length
                  && recurs(i) == recurs(i + 1)
                  && recurs(i - 1) == recurs(i - 2)
                  && recurs(i) != recurs(i - 1));
    }
  }

  private boolean recurs(int line) {
    return twins.get(line).size() > 1;
  }

  /**
   * Returns the log odds for a line's start at a time, given where each started in the last
   * attempt.
   */
  double odds(int line, double seconds, double[] starts) {
    Map.Entry<Double, String> section = sections.floorEntry(seconds + PICKUP_SECONDS);
    if (section == null) {
      return 0;
    }
    double into = seconds - section.getKey();
    double agreed = 0;
    for (int twin : twins.get(line)) {
      Map.Entry<Double, String> other =
          twin == line || twin >= starts.length
              ? null
              : sections.floorEntry(starts[twin] + PICKUP_SECONDS);
      if (other != null
          && !other.equals(section)
          && other.getValue().equals(section.getValue())
          && Math.abs(starts[twin] - other.getKey() - into) < NEAR_SECONDS) {
        agreed = SAME_PLACE;
      }
    }
    return agreed + (opens[line] && into < LATE_SECONDS ? STANZA : 0);
  }
}
