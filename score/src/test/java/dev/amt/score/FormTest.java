package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
  private static List<String> form(Performance song) {
    Timeline found = Score.of(song, ScoreSettings.defaults()).performance().timeline();
    TempoMap map = found.tempoMap().orElseThrow();
    return found.sections().stream()
        .map(one -> one.label() + " " + map.barAt(map.beatAt(one.seconds()) + 0.1).number())
        .toList();
  }

  @Property(seed = "23", tries = 8, shrinking = ShrinkingMode.OFF)
  void theSectionsOfASongAreNamedWhateverItsTempoAndItsSlips(@ForAll long seed) {
    assertEquals(
        List.of(
            "Intro 1", "Verse 5", "Chorus 13", "Verse 21", "Chorus 29", "Bridge 37", "Chorus 45"),
        form(WholeSong.of("IVCVCBC", 90 + new Random(seed).nextInt(50), 0.05, seed)));
  }

  @Test
  void oneTuneThatComesBackGetsALetter() {
    assertEquals(List.of("A 1", "A 9", "B 17", "A 25"), form(WholeSong.of("VVBV", 110, 0, 1)));
  }

  @Test
  void aSongThatRepeatsNothingHasNoForm() {
    assertEquals(List.of(), form(WholeSong.of("VC", 110, 0, 1)));
  }

  @Test
  void sectionsThatAreGivenAreKept() {
    Performance song = WholeSong.of("VCVC", 120, 0, 1);
    assertEquals(
        List.of("Head 1", "Tag 3"),
        form(
            song.withTimeline(
                song.timeline()
                    .withSections(List.of(new Section("Head", 0.5), new Section("Tag", 4.5))))));
  }

  @ParameterizedTest
  @CsvSource({"96, 132, 96 132", "132, 120, 132 120", "120, 122, 120"})
  void eachTempoThatHoldsIsMarked(double first, double second, String marks) {
    Performance song =
        WholeSong.of(
            "VC",
            quarters ->
                0.5 + 60 * (Math.min(32, quarters) / first + Math.max(0, quarters - 32) / second),
            0,
            1);
    List<String> printed = new Page(Score.of(song, ScoreSettings.defaults())).texts("per-minute");
    assertEquals(marks, String.join(" ", printed).replaceAll("12[12]", "120"));
  }
}
