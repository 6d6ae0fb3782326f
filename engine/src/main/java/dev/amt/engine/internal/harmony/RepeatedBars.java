package dev.amt.engine.internal.harmony;

import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bars that are the same music: those equally far into sections of one label. */
public final class RepeatedBars {
  private RepeatedBars() {}

  /** Returns the bar in which a section starts, or the next if that is nearer. */
  public static TempoMap.Bar firstOf(Section section, TempoMap map) {
    double beat = Math.max(map.start(), map.beatAt(section.seconds()));
    TempoMap.Bar bar = map.barAt(beat);
    return 2 * beat > bar.firstBeat() + bar.endBeat() + 0.5 ? map.barAt(bar.endBeat()) : bar;
  }

  /** Returns the playings of each bar that has several, in time order. */
  public static List<List<TempoMap.Bar>> of(TempoMap map, List<Section> sections) {
    Map<List<Object>, List<TempoMap.Bar>> playings = new LinkedHashMap<>();
    for (int i = 0; i < sections.size(); i++) {
      long start = Math.round(map.beatAt(sections.get(i).seconds()));
      int end =
          Math.min(
              map.lastBeat() + 1,
              i + 1 < sections.size()
                  ? firstOf(sections.get(i + 1), map).firstBeat()
                  : Integer.MAX_VALUE);
      for (TempoMap.Bar bar = firstOf(sections.get(i), map);
          bar.firstBeat() < end;
          bar = map.barAt(bar.endBeat())) {
        playings
            .computeIfAbsent(
                List.of(sections.get(i).label(), bar.firstBeat() - start, bar.timeSignature()),
                place -> new ArrayList<>())
            .add(bar);
      }
    }
    return playings.values().stream().filter(bars -> bars.size() > 1).toList();
  }
}
