package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** The page of one part is a view of the whole song. */
class PartPagesTest {
  private static final String CHORDS = "Eb4+G4+Bb4:4 C4+Eb4+G4 C4+Eb4+Ab4 D4+F4+Bb4 ";
  private static final String BASS = "Eb2:2 Eb2 C2 C2 Ab1 Ab1 Bb1 Bb1 ";

  /**
   * A verse of sixteen bars after a sung pickup. The others play the groups of four bars that have
   * a bit.
   */
  private static Performance song(int bassGroups, int drumGroups, double bpm, long seed) {
    DoubleUnaryOperator clock = Tune.steady(bpm);
    return Songs.of(
            Tune.of("Bb4:1 " + "Eb5:2 G5 G5 Eb5 Eb5 C5 D5 Bb4 ".repeat(4))
                .play(clock, 0.9, 0.01, seed),
            Tune.of(groups(BASS, bassGroups)).play(clock, 0.9, 0.01, seed),
            Tune.of(groups(CHORDS, 15)).play(clock, 0.9, 0.01, seed),
            Tune.of(groups("C2:1 D2 ".repeat(8), drumGroups)).play(clock, 0.1, 0.005, seed))
        .withTimeline(
            Timeline.EMPTY.withSections(List.of(new Section("Verse", clock.applyAsDouble(1)))))
        .withBeats(
            IntStream.rangeClosed(0, 64)
                .mapToObj(i -> new Beat(clock.applyAsDouble(i), i % 4 == 1))
                .toList());
  }

  private static String groups(String notes, int played) {
    return IntStream.range(0, 4)
        .mapToObj(group -> ((played >> group) & 1) == 1 ? notes : "r:16 ")
        .collect(Collectors.joining("", "r:1 ", ""));
  }

  private static Score page(Performance song, Part part) {
    return Score.of(song, ScoreSettings.defaults().withParts(Set.of(part)));
  }

  private static List<Element> bars(Page page) {
    return Page.all(Page.all(page.root, "part").get(0), "measure");
  }

  private static List<String> numbers(Page page) {
    return bars(page).stream().map(bar -> bar.getAttribute("number")).toList();
  }

  @Property(seed = "21", tries = 6, shrinking = ShrinkingMode.OFF)
  void everyPartHasTheKeysChordsAndBarsOfTheBand(@ForAll long seed) {
    Random random = new Random(seed);
    Performance song =
        song(1 + random.nextInt(15), 1 + random.nextInt(15), 80 + random.nextInt(70), seed);
    Score band = Score.of(song, ScoreSettings.defaults().withLayout(ScoreLayout.BAND));
    assertEquals(Key.parse("Eb"), band.key());
    assertEquals(
        IntStream.rangeClosed(0, 16).mapToObj(String::valueOf).toList(), numbers(new Page(band)));
    for (Part part : Part.BAND) {
      Score own = page(song, part);
      assertEquals(band.performance(), own.performance());
      assertEquals(numbers(new Page(band)), numbers(new Page(own)), part.word());
      assertEquals(List.of(), own.leftOut());
    }
  }

  @Test
  void restsAreCountedAndTheChordIsNamedWhereThePlayerComesIn() {
    Page page = new Page(page(song(0b0101, 0b1100, 100, 1), Part.DRUMS));
    assertEquals(List.of("8"), page.texts("multiple-rest"));
    assertEquals("8", Page.text(bars(page).get(1), "multiple-rest"));
    assertEquals("E", Page.text(bars(page).get(9), "root-step"));
    // A staff and its tablature.
    assertEquals(
        List.of("4", "4", "4", "4"),
        new Page(page(song(0b0101, 0b1100, 100, 1), Part.BASS)).texts("multiple-rest"));
  }

  @Test
  void aLeadSheetKeepsTheChordsOverItsRests() {
    Performance late =
        song(15, 15, 100, 1)
            .mapTracks(track -> track.role() == Part.MELODY ? track.within(10.6, 99) : track);
    Page sheet = new Page(Score.of(late, ScoreSettings.defaults()));
    assertEquals(List.of(), sheet.texts("multiple-rest"));
    assertEquals(16, sheet.texts("harmony").size());
    assertEquals(List.of("4"), new Page(page(late, Part.MELODY)).texts("multiple-rest"));
  }

  @Test
  void aBandPageTakesAnyNumberOfTracks() {
    Performance orchestra =
        Performance.of(
            IntStream.range(0, 20)
                .mapToObj(
                    i ->
                        Track.instrument(40 + i)
                            .withName("<Desk\0" + i)
                            .withNotes(Tune.of("C4 D4 E4 G4").play(100)))
                .toArray(Track[]::new));
    Page page =
        new Page(Score.of(orchestra, ScoreSettings.defaults().withLayout(ScoreLayout.BAND)));
    assertEquals(20, Set.copyOf(page.texts("part-name")).size());
    assertTrue(page.texts("midi-channel").stream().noneMatch("10"::equals));
  }

  @Test
  void aKeyThatIsAskedForRespellsTheChordsThatWereFound() {
    Performance found = Score.of(song(15, 15, 100, 1), ScoreSettings.defaults()).performance();
    Score sharp = Score.of(found, ScoreSettings.defaults().withKey(Key.parse("C#")));
    assertEquals("Eb", found.timeline().chords().get(1).chord().toString());
    assertEquals("D#", sharp.chords().get(1).chord().toString());
  }
}
