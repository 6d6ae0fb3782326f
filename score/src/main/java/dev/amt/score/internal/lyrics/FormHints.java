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
 * and the lines of each playing start at the same places, above all those that come again.
 */
final class FormHints {
  // The log odds at a section's start, and where a line starts in another playing of the section.
  private static final double STANZA = 10;
  private static final double SAME_LINE = 5;
  private static final double OTHER_LINE = 2;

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
   * Returns the log odds for the start of each line, given where each started in the last attempt.
   */
  SyllablePath.StartOdds after(double[] starts) {
    // The lines that started at the same place in other playings, by the time of that place here.
    NavigableMap<Double, Integer> echoes = new TreeMap<>();
    for (int line = 0; line < starts.length; line++) {
      Map.Entry<Double, String> own = sections.floorEntry(starts[line] + PICKUP_SECONDS);
      for (Map.Entry<Double, String> other : sections.entrySet()) {
        if (own != null && !other.equals(own) && other.getValue().equals(own.getValue())) {
          echoes.put(starts[line] + other.getKey() - own.getKey(), line);
        }
      }
    }

    return (line, seconds) -> {
      Double section = sections.floorKey(seconds + PICKUP_SECONDS);
      double agreed = 0;
      for (int other : echoes.subMap(seconds - NEAR_SECONDS, seconds + NEAR_SECONDS).values()) {
        agreed =
            Math.max(
                agreed, other != line && twins.get(line).contains(other) ? SAME_LINE : OTHER_LINE);
      }
      return agreed
          + (section != null && opens[line] && seconds - section < LATE_SECONDS ? STANZA : 0);
    };
  }
}
