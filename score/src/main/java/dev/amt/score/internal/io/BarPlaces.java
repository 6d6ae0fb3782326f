package dev.amt.score.internal.io;

import dev.amt.score.PageImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads where an engraver has put the bars of a score. */
final class BarPlaces {
  /** What MuseScore is asked to write, and what {@link #LILYPOND_HOOK} writes. */
  static final String FILE = "bars.mpos";

  /**
   * Lists each place where a bar or a line starts or ends: page, bar, left, top and bottom in mm.
   */
  static final String LILYPOND_HOOK =
"""

\\paper { page-post-process = #(lambda (layout pages)
  (define (setting name) (ly:output-def-lookup layout name))
  (define (mm length) (exact->inexact (* length (setting 'output-scale))))
  (define (list-system port page system top)
    (let ((tall (ly:grob-extent system system Y)))
      (for-each (lambda (column)
          (let ((at (ly:grob-property column 'rhythmic-location #f)))
            (if (and at (ly:grob-property column 'non-musical #f))
              (format port "~a ~a ~a ~a ~a\\n" page
                      (if (negative? (ly:moment-main (cdr at))) (- (car at) 1) (car at))
                (mm (+ (setting 'left-margin) (ly:grob-relative-coordinate column system X)))
                (mm (- top (cdr tall))) (mm (- top (car tall)))))))
        (ly:grob-array->list (ly:grob-object system 'columns)))))
  (call-with-output-file "bars.mpos" (lambda (port)
    (for-each (lambda (page index)
        (for-each (lambda (line down)
            (let ((system (ly:prob-property line 'system-grob #f)))
              (if system (list-system port index system (+ down (setting 'top-margin))))))
          (ly:prob-property page 'lines) (ly:prob-property page 'configuration)))
      pages (iota (length pages)))))) }
""";

  private static final double PIXELS_PER_MM = PageImage.DOTS_PER_INCH / 25.4;

  /** MuseScore counts in these parts of a pixel. */
  private static final double UNITS_PER_PIXEL = 12;

  private static final Pattern ELEMENT =
      Pattern.compile(
          "<element [^>]*?x=\"(.+?)\" y=\"(.+?)\" sx=\"(.+?)\" sy=\"(.+?)\" page=\"(\\d+)\"");

  private final BarNumbers bars;

  private final Map<Integer, List<PageImage.BarBox>> byPage = new HashMap<>();

  /** Takes what {@link XmlText} wrote. */
  BarPlaces(String musicXml) {
    bars = new BarNumbers(musicXml);
  }

  /** MuseScore lists the printed bars in order. */
  void readMuseScore(String positions) {
    Matcher found = ELEMENT.matcher(positions);
    for (int bar = 0; found.find(); bar += bars.rests.getOrDefault(bar, 1)) {
      double[] box =
          IntStream.rangeClosed(1, 4)
              .mapToDouble(at -> Double.parseDouble(found.group(at)) / UNITS_PER_PIXEL)
              .toArray();
      add(Integer.parseInt(found.group(5)), bar, bars.rests.getOrDefault(bar, 1), box);
    }
  }

  /** A bar runs from its first place on a line to the next bar's, or to the end of the line. */
  void readLilyPond(String positions) {
    List<double[]> places =
        positions
            .lines()
            .map(line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    for (int from = 0, to = 1; to < places.size(); to++) {
      double[] left = places.get(from);
      double[] right = places.get(to);
      boolean last = to + 1 == places.size() || places.get(to + 1)[2] < right[2];
      if (right[1] != left[1] || last) {
        add(
            (int) left[0],
            (int) (left[1] - places.get(0)[1]),
            (int) Math.max(1, right[1] - left[1]),
            DoubleStream.of(left[2], left[3], right[2] - left[2], left[4] - left[3])
                .map(mm -> mm * PIXELS_PER_MM)
                .toArray());
        from = last ? ++to : to;
      }
    }
  }

  private void add(int page, int bar, int count, double[] box) {
    if (bar >= 0 && bar < bars.numbers.size()) {
      byPage
          .computeIfAbsent(page, any -> new ArrayList<>())
          .add(new PageImage.BarBox(bars.numbers.get(bar), count, box[0], box[1], box[2], box[3]));
    }
  }

  /** The first page is 0. */
  List<PageImage.BarBox> on(int page) {
    return List.copyOf(byPage.getOrDefault(page, List.of()));
  }
}
