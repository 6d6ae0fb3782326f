package dev.amt.score.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.score.PageImage;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the real engravers, where they are installed. */
class BarPlacesTest {
  @ParameterizedTest
  @CsvSource({"musescore3", "lilypond"})
  void everyBarHasItsBoxOnThePage(String program) throws IOException {
    assumeTrue(new File("/usr/bin", program).canExecute(), program + " is not installed");
    // A pickup, two bars, three of rest, and then enough for several lines.
    List<Note> notes =
        IntStream.range(3, 96)
            .filter(beat -> beat < 12 || beat >= 24)
            .mapToObj(beat -> new Note(beat / 2.0, beat / 2.0 + 0.48, 64 + beat % 2, 80))
            .toList();
    Performance music =
        Performance.of(Track.instrument(73).withNotes(notes))
            .withTimeline(
                Timeline.EMPTY.withTempoMap(TempoMap.steady(120, TimeSignature.COMMON, 0)));
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    Score.of(music, ScoreSettings.defaults()).writeMusicXml(xml);
    List<PageImage> pages =
        Engraver.in(List.of(new File("/usr/bin")), program.equals("lilypond"))
            .draw(xml.toString(StandardCharsets.UTF_8));
    BufferedImage page = ImageIO.read(new ByteArrayInputStream(pages.get(0).png()));
    int next = 0;
    for (PageImage.BarBox bar : pages.get(0).bars()) {
      assertEquals(next, bar.number());
      assertEquals(next == 3 ? 3 : 1, bar.count());
      assertTrue(hasBarLine(page, bar), "bar " + next + " ends at a bar line");
      next += bar.count();
    }
    assertEquals(24, next);
  }

  /** A staff is 40 pixels tall. */
  private static boolean hasBarLine(BufferedImage page, PageImage.BarBox bar) {
    int right = (int) (bar.x() + bar.width());
    return IntStream.range(right - 4, right + 4)
        .anyMatch(
            x ->
                IntStream.range((int) bar.y(), (int) (bar.y() + bar.height()))
                        .map(y -> page.getRGB(x, y))
                        .filter(argb -> argb >>> 24 > 100 && (argb & 0xFF) < 160)
                        .count()
                    >= 38);
  }
}
