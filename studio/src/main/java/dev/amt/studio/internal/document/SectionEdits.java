package dev.amt.studio.internal.document;

import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The commands on the sections of the form. A section starts on a bar line. */
public final class SectionEdits {
  /** A playhead this near to the start of a section is in it. */
  private static final double NEAR_SECONDS = 0.05;

  private SectionEdits() {}

  /**
   * The index of the section at a time. The first has what comes before it, and with none it is -1.
   */
  public static int at(Timeline timeline, double seconds) {
    return timeline.sections().isEmpty()
        ? -1
        : Math.max(
            0,
            TimeSearch.lastNotAfter(timeline.sections(), Section::seconds, seconds + NEAR_SECONDS));
  }

  /** Until the next, or the end of the piece. */
  public static TimeSpan span(Document document, int index) {
    List<Section> all = document.timeline().sections();
    double from = all.get(index).seconds();
    return new TimeSpan(
        from,
        index + 1 < all.size()
            ? all.get(index + 1).seconds()
            : Math.max(from + 1, document.seconds()));
  }

  /** Renames a section, or all that have its label. */
  public static Timeline rename(Timeline timeline, int index, String label, boolean repeatsToo) {
    List<Section> all = new ArrayList<>(timeline.sections());
    Section old = all.get(index);
    all.replaceAll(
        one ->
            one.equals(old) || (repeatsToo && one.label().equals(old.label()))
                ? new Section(label.strip(), one.seconds())
                : one);
    return timeline.withSections(all);
  }

  /**
   * Starts a section on the bar line that is nearest to a time, unless one starts there. It takes
   * the first free letter.
   */
  public static Timeline start(Timeline timeline, double seconds) {
    double line = barLine(timeline, seconds);
    List<Section> all = new ArrayList<>(timeline.sections());
    if (all.stream().anyMatch(one -> barLine(timeline, one.seconds()) == line)) {
      return timeline;
    }
    Set<String> taken = all.stream().map(Section::label).collect(Collectors.toSet());
    all.add(
        new Section(
            IntStream.rangeClosed('A', 'Z')
                .mapToObj(Character::toString)
                .filter(letter -> !taken.contains(letter))
                .findFirst()
                .orElse("Z"),
            line));
    return timeline.withSections(all);
  }

  /**
   * Moves the start of a section to the bar line that is nearest to a time, if that lies between
   * its neighbours.
   */
  public static Timeline move(Timeline timeline, int index, double seconds) {
    List<Section> all = new ArrayList<>(timeline.sections());
    double line = barLine(timeline, seconds);
    if ((index > 0 && line <= barLine(timeline, all.get(index - 1).seconds()))
        || (index + 1 < all.size() && line >= barLine(timeline, all.get(index + 1).seconds()))) {
      return timeline;
    }
    all.set(index, new Section(all.get(index).label(), line));
    return timeline.withSections(all);
  }

  /** Lets the section before it go on. The only one stays, or the form would be found again. */
  public static Timeline remove(Timeline timeline, int index) {
    List<Section> all = new ArrayList<>(timeline.sections());
    all.remove(index);
    return all.isEmpty() ? timeline : timeline.withSections(all);
  }

  /** The nearest to a time. With no bars, any time is one. */
  public static double barLine(Timeline timeline, double seconds) {
    return Math.max(
        0,
        timeline
            .tempoMap()
            .map(
                map -> {
                  double beat = map.beatAt(seconds);
                  TempoMap.Bar bar = map.barAt(beat);
                  return map.secondsAt(
                      2 * beat < bar.firstBeat() + bar.endBeat() ? bar.firstBeat() : bar.endBeat());
                })
            .orElse(seconds));
  }
}
