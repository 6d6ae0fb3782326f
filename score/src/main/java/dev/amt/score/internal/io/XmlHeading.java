package dev.amt.score.internal.io;

import dev.amt.engine.Credits;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.Sheet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Collectors;

/** The MusicXML of a page's titles and of its size. */
final class XmlHeading {
  /** MuseScore's titles are of about this size, at which so many letters fit across the page. */
  private static final double TITLE_POINTS = 22;

  private static final int TITLE_LETTERS = 42;

  // A4, in millimetres.
  private static final double WIDTH = 210;
  private static final double HEIGHT = 297;
  private static final double MARGIN = 12;

  private static final double USUAL_STAFF = 7;
  private static final double SONG_STAFF = 5.8;
  private static final double BAND_STAFF = 5.2;

  /** The height of a chart's line with its marks, and of its title, in staves. */
  private static final double CHART_LINE = 3.8;

  private static final double CHART_TITLE = 7;
  private static final double DIAGRAM = 1.9;

  private final XmlText xml;
  private final Sheet sheet;
  private final double staff;

  XmlHeading(XmlText xml, Sheet sheet) {
    this.xml = xml;
    this.sheet = sheet;
    staff = staffMillimetres();
  }

  /** A chart shrinks until it fits one page. */
  private double staffMillimetres() {
    NavigableSet<Integer> lines = sheet.roadmap().lines().starts();
    if (sheet.parts().get(0).player().role() != ScorePart.Role.CHART) {
      return lines.isEmpty()
          ? USUAL_STAFF
          : Math.rint(
                  10
                      * sheet.roadmap().lines().size()
                      * (sheet.parts().size() > 1 ? BAND_STAFF : SONG_STAFF))
              / 10;
    }
    long withDiagrams = sheet.diagrams().keySet().stream().map(lines::floor).distinct().count();
    double tall =
        (HEIGHT - 2 * MARGIN)
            / (CHART_TITLE + CHART_LINE * (lines.size() + 1) + DIAGRAM * withDiagrams);
    long widest =
        sheet.bars().stream()
            .collect(
                Collectors.groupingBy(
                    bar -> lines.headSet(bar.span().start(), true).size(),
                    Collectors.summingLong(
                        bar -> bar.span().ticks() / bar.metre().beatTicks() + 1)))
            .values()
            .stream()
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return Math.floor(
            10
                * Math.max(
                    2.5,
                    Math.min(
                        Math.min(SONG_STAFF, tall), (WIDTH - 2 * MARGIN) / (0.66 * widest + 4))))
        / 10;
  }

  void write() {
    Credits credits = sheet.credits();
    if (!credits.title().isEmpty()) {
      xml.open("work").leaf("work-title", credits.title()).close();
    }

    xml.open("identification");
    if (!credits.artist().isEmpty()) {
      xml.leaf("creator", credits.artist(), "type", "composer");
    }
    xml.open("encoding").leaf("software", "AMT Transcriber");
    if (!sheet.roadmap().lines().starts().isEmpty()) {
      xml.empty(
          "supports", "element", "print", "attribute", "new-system", "type", "yes", "value", "yes");
    }
    xml.close().close();
    // Capitals and East Asian letters are wide.
    double letters =
        credits
            .title()
            .codePoints()
            .mapToDouble(c -> c >= 0x2E80 ? 2 : Character.isUpperCase(c) ? 1.5 : 1)
            .sum();
    boolean credited = letters > TITLE_LETTERS || !sheet.subtitle().isEmpty();
    if (credited || staff != USUAL_STAFF) {
      page();
    }
    // MuseScore lets a long title run off the page, and prints only credits once there is one.
    if (credited) {
      credit(
          "title",
          credits.title(),
          WIDTH / 2,
          0,
          (int) Math.max(1, TITLE_POINTS * Math.min(1, TITLE_LETTERS / letters)),
          "center");
      credit("subtitle", sheet.subtitle(), MARGIN, 12, 12, "left");
      credit("composer", credits.artist(), WIDTH - MARGIN, 12, 11, "right");
    }
  }

  private void page() {
    xml.open("defaults").open("scaling").leaf("millimeters", staff).leaf("tenths", 40).close();
    xml.open("page-layout").leaf("page-height", tenths(HEIGHT)).leaf("page-width", tenths(WIDTH));
    xml.open("page-margins", "type", "both");
    List.of("left", "right", "top", "bottom")
        .forEach(side -> xml.leaf(side + "-margin", tenths(MARGIN)));
    xml.close().close();
    if (sheet.parts().get(0).player().role() == ScorePart.Role.CHART) {
      xml.open("system-layout").leaf("system-distance", 70).leaf("top-system-distance", 70).close();
    } else if (!sheet.roadmap().marks().isEmpty()) {
      // Room for the words of one line, and for the chords and the mark of the next.
      xml.open("system-layout").leaf("system-distance", 110).close();
    }
    xml.close();
  }

  private void credit(String type, String text, double x, double down, int points, String side) {
    if (!text.isEmpty()) {
      xml.open("credit", "page", 1).leaf("credit-type", type);
      xml.leaf(
          "credit-words",
          text,
          "default-x",
          tenths(x),
          "default-y",
          tenths(HEIGHT - MARGIN - down),
          "font-size",
          points,
          "justify",
          side,
          "valign",
          "top");
      xml.close();
    }
  }

  private long tenths(double millimetres) {
    return Math.round(40 * millimetres / staff);
  }
}
