package dev.amt.score.internal.io;

import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The MusicXML of line breaks, rehearsal marks, bar lines, repeats and their endings. */
final class XmlRoadmap {
  private final XmlText xml;
  private final Roadmap roadmap;
  private final List<Sheet.Bar> bars;

  XmlRoadmap(XmlText xml, Sheet sheet) {
    this.xml = xml;
    roadmap = sheet.roadmap();
    bars = sheet.bars();
  }

  /** Writes what stands before the first note of a bar. */
  void opening(int index) {
    int tick = bars.get(index).span().start();
    for (Roadmap.Repeat repeat : roadmap.repeats()) {
      if (repeat.printed().start() == tick) {
        xml.open("barline", "location", "left")
            .leaf("bar-style", "heavy-light")
            .empty("repeat", "direction", "forward")
            .close();
      } else if (repeat.hasEndings()
          && (repeat.ending() == tick || repeat.skipped().end() == tick)) {
        xml.open("barline", "location", "left")
            .empty("ending", "number", passes(repeat, repeat.ending() == tick), "type", "start")
            .close();
      }
    }
    // LilyPond takes two endings with a line break between them for one.
    if (roadmap.lines().starts().contains(tick)) {
      xml.empty("print", "new-system", "yes");
    }
  }

  void marks(int index) {
    String mark = roadmap.marks().get(bars.get(index).span().start());
    if (mark != null) {
      xml.open("direction", "placement", "above")
          .open("direction-type")
          .leaf("rehearsal", mark, "enclosure", "rectangle")
          .close()
          .close();
    }
  }

  void closing(int index) {
    int end = bars.get(index).span().end();
    Optional<Roadmap.Repeat> back =
        roadmap.repeats().stream().filter(repeat -> repeat.printed().end() == end).findFirst();
    Optional<Roadmap.Repeat> onward =
        roadmap.repeats().stream()
            .filter(
                repeat ->
                    repeat.hasEndings() && repeat.skipped().end() == bars.get(index).span().start())
            .findFirst();
    boolean heavy = back.isPresent() || index + 1 == bars.size();
    boolean twice =
        roadmap.marks().containsKey(end)
            && bars.get(index).number() > 0
            && roadmap.repeats().stream().noneMatch(repeat -> repeat.printed().start() == end);
    if (!heavy && !twice && onward.isEmpty()) {
      return;
    }
    xml.open("barline", "location", "right");
    if (heavy || twice) {
      xml.leaf("bar-style", heavy ? "light-heavy" : "light-light");
    }
    onward.ifPresent(
        repeat -> xml.empty("ending", "number", passes(repeat, false), "type", "discontinue"));
    back.filter(Roadmap.Repeat::hasEndings)
        .ifPresent(repeat -> xml.empty("ending", "number", passes(repeat, true), "type", "stop"));
    back.ifPresent(repeat -> xml.empty("repeat", "direction", "backward", "times", repeat.times()));
    xml.close();
  }

  private static String passes(Roadmap.Repeat repeat, boolean earlier) {
    return IntStream.rangeClosed(earlier ? 1 : repeat.times(), repeat.times() - (earlier ? 1 : 0))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", "));
  }
}
