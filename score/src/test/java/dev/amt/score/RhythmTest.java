package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RhythmTest {
  private static final String SCALE = "C4 D4 E4 F4 G4 A4 B4 C5 ";
  private static final ScoreSettings COMMON_TIME =
      ScoreSettings.defaults().withTimeSignature(new TimeSignature(4, 4));

  /** From 120 down to 80 beats a minute over 32 beats. */
  static final DoubleUnaryOperator SLOWING =
      quarters -> Tune.START_SECONDS - 48 * Math.log(1 - quarters / 96);

  @ParameterizedTest
  @ValueSource(ints = {60, 75, 100, 120, 132})
  void eightQuarterNotesKeepTheirTempo(int tempo) {
    for (String pitches : List.of(SCALE, "A4 ".repeat(8))) {
      Score score = Score.of(Tune.of(pitches).play(tempo));
      assertEquals(tempo, score.beatsPerMinute(), 0.5);
      assertEquals("4/4", score.timeSignature().toString());
      Page page = new Page(score);
      assertEquals(Collections.nCopies(8, 1.0), page.values());
      assertEquals(Integer.toString(tempo), page.text("per-minute"));
      assertEquals(2, page.texts("measure").size());
    }
  }

  @ParameterizedTest
  @CsvSource({"1,120", "2,100", "3,90", "4,110", "5,132"})
  void detachedEighthsWithJitterHaveNoTinyRests(int seed, int tempo) {
    Tune tune = Tune.of("C4:0.5 " + SCALE.substring(3) + SCALE.repeat(3));
    Page page = new Page(Score.of(tune.play(Tune.steady(tempo), 0.8, 0.02, seed)));
    assertEquals(Collections.nCopies(31, 0.5), page.values().subList(0, 31));
    assertEquals(List.of(), page.rests);
  }

  @Test
  void accentsGroupAnEvenLineInThrees() {
    Tune tune = Tune.of("!C4 E4 G4 !B3 D4 G4 !A3 C4 F4 !G3 B3 D4 ".repeat(3));
    Score score = Score.of(tune.play(Tune.steady(110), 0.9, 0.015, 1));
    assertEquals("3/4", score.timeSignature().toString());
    assertEquals(score.beats().get(0), score.downbeats().get(0));
  }

  @Test
  void accentsMakeAJigOfEvenEighths() {
    Tune tune = Tune.of("!D5:0.5 B4 G4 !G4 B4 D5 !E5 C5 A4 !A4 C5 E5 ".repeat(4));
    Score score = Score.of(tune.play(Tune.steady(135), 0.9, 0.015, 1));
    assertEquals("6/8", score.timeSignature().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "4/4, C3+E4+G4:1 C4:0.5 G3+E4+G4:1 C4:0.5 C3+E4+G4:1 A2+E4+A4:1 C4:0.5 E3+E4+A4:1 C4:0.5 A2+C4+A4:1",
    "3/4, C3:1 G3+C4+E4 G3+C4+E4 G2 G3+B3+D4 G3+B3+D4"
  })
  void aGuitarsSyncopationIsInFourAndItsWaltzInThree(String time, String bars) {
    List<Note> notes = Tune.of((bars + " ").repeat(6)).play(Tune.steady(129), 0.9, 0.012, 1);
    Score score = Score.of(Songs.on(24, notes), ScoreSettings.defaults());
    assertEquals(time, score.timeSignature().toString());
    assertEquals(129, score.beatsPerMinute(), 2);
  }

  @Test
  void barsFollowASlowingPlayer() {
    Tune tune = Tune.of("E5:1 D5:0.5 C5 D5:1 G4 ".repeat(8), "C3:2 G3 F2 C3 ".repeat(4));
    Score score = Score.of(tune.play(SLOWING, 0.9, 0.01, 1));
    List<Double> barLines =
        IntStream.range(0, 8).mapToObj(bar -> SLOWING.applyAsDouble(4 * bar)).toList();
    assertEquals(1, SteadyTimeTest.f1(barLines, score.downbeats()));
    assertEquals(32, score.beats().size());
  }

  @Test
  void findsAPickupInThreeTime() {
    Tune tune =
        Tune.of(
            "G4:1 " + "C5:2 E5:1 D5:2 B4:1 C5 E5 G5 G5:2 G4:1 ".repeat(2) + "C5:3",
            "r:1 "
                + "C3 E3+G3 E3+G3 G2 D3+G3 D3+G3 C3 E3+G3 E3+G3 G2 D3+G3 D3+G3 ".repeat(2)
                + "C3:3");
    Score score = Score.of(tune.play(Tune.steady(132), 0.9, 0.015, 2));
    assertEquals("3/4", score.timeSignature().toString());
    assertEquals(score.beats().get(1), score.downbeats().get(0));
    assertEquals("yes", Page.all(new Page(score).root, "measure").get(0).getAttribute("implicit"));
  }

  @ParameterizedTest
  @CsvSource({
    "2/4, 108, !C5:0.25 D5 E5 C5 G4:0.5 G4 !B4:0.25 C5 D5 B4 G4:1, C3:0.5 G3 E3 G3 G2 G3 D3 G3",
    "4/4, 100, !C5:1.5 D5:0.5 E5:1 C5 !D5:1 B4 G4:2, C3:4 G2",
    "6/8, 120, !C5:1 E5:0.5 G5 E5 C5, C3:1.5 G2",
    "9/8, 120, !C5:1 E5:0.5 G5 E5 C5 E5:1 C5:0.5 !D5:1 B4:0.5 G4 B4 D5 B4:1.5, C3:4.5 G2",
    "12/8, 120, !C5:1.5 G5:0.5 E5 C5 E5:1 C5:0.5 G5 E5 C5 !D5:1.5 G4:0.5 B4 D5 B4:1 G4:0.5 D5:1.5, C3:6 G2"
  })
  void findsTheTimeSignature(String time, int tempo, String melody, String bass) {
    Tune tune = Tune.of((melody + " ").repeat(6), (bass + " ").repeat(6));
    assertEquals(
        time, Score.of(tune.play(Tune.steady(tempo), 0.9, 0.01, 3)).timeSignature().toString());
  }

  @Test
  void writesTripletsOnlyWhereTheyArePlayed() {
    Tune tune =
        Tune.of("C5:1 D5:1/3 E5 F5 G5:0.75 E5:0.25 C5:0.5 D5 ".repeat(4), "C3:2 G2 ".repeat(4));
    Page page = new Page(Score.of(tune.play(Tune.steady(90), 0.9, 0.012, 4)));
    assertEquals(12, page.texts("time-modification").size());
    assertEquals(4, page.texts("dot").size());
    assertEquals(List.of(), page.texts("tie"));
  }

  @Test
  void aLoneTripletIsKept() {
    Tune tune = Tune.of(SCALE + "C5:1 B4:1/3 A4 G4 F4:1 E4 " + SCALE);
    Page page = new Page(Score.of(tune.play(Tune.steady(100), 0.9, 0.01, 1)));
    assertEquals(3, page.texts("time-modification").size());
  }

  @Test
  void aLoneRunOfThirtySecondsIsKept() {
    Tune tune = Tune.of(SCALE.repeat(6) + "C5:1 B4:0.125 A4 G4 F4 E4:0.5 C4:2");
    Page page = new Page(Score.of(tune.play(72), COMMON_TIME));
    assertEquals(4, Collections.frequency(page.values(), 0.125));
  }

  @Test
  void aSlideIntoASungNoteIsAGraceNote() {
    List<Note> notes = new ArrayList<>(Tune.of(SCALE.repeat(2)).play(100));
    notes.add(new Note(1.09, 1.2, 61, 60));
    Page page = new Page(Score.of(notes));
    assertEquals(List.of(1.0, 0.0, 1.0), page.values().subList(0, 3));
  }

  @Test
  void setsThreeAgainstTwo() {
    Tune tune = Tune.of("C5:1 D5:1/3 E5 F5 G5 F5 E5 D5:1 ".repeat(4), "C3:0.5 G3 E3 G3 ".repeat(8));
    Page page = new Page(Score.of(tune.play(72), COMMON_TIME));
    assertEquals(24, page.texts("time-modification").size());
    assertTrue(
        page.notes.stream()
            .filter(note -> note.staff() == 2)
            .allMatch(note -> note.quarters() == 0.5));
  }

  @Test
  void writesQuarterNoteTripletsWithoutTies() {
    Tune tune = Tune.of("C5:2 D5:2/3 E5 F5 G5:1 E5 C5:2 ".repeat(3), "C3:1 G3 E3 G3 ".repeat(6));
    Page page = new Page(Score.of(tune.play(100), COMMON_TIME));
    assertEquals(9, page.texts("time-modification").size());
    assertEquals(List.of(), page.texts("tie"));
  }

  @Test
  void tiesAcrossTheMiddleOfTheBarAndTheBarLine() {
    Tune tune = Tune.of("C5:1 D5:0.5 E5:1.5 G5:2 E5:1 C5:2 ".repeat(3), "C3:1 G3 E3 G3 ".repeat(6));
    Page page = new Page(Score.of(tune.play(100), COMMON_TIME));
    assertEquals(
        List.of(1.0, 0.5, 1.5, 2.0, 1.0, 2.0),
        page.notes.stream()
            .filter(n -> n.staff() == 1)
            .limit(6)
            .map(Page.Printed::quarters)
            .toList());
    assertEquals(2 * 6, page.texts("tie").size());
  }

  @Test
  void keepsRealRests() {
    Page page = new Page(Score.of(Tune.of("C5:1 D5 E5 r G5:2 r:1 E5 C5:4").play(100), COMMON_TIME));
    assertEquals(List.of(1.0, 1.0), page.rests);
  }

  @Test
  void aLongSilenceBecomesEmptyBars() {
    Score score =
        Score.of(Tune.of(SCALE + "r:80 C4:1 " + SCALE.substring(3)).play(100), COMMON_TIME);
    assertEquals(100, score.beatsPerMinute(), 1);
    assertEquals(24, score.downbeats().size());
  }

  @Test
  void aGraceNoteAtTheStartDoesNotMoveTheBeat() {
    List<Note> notes = new ArrayList<>(Tune.of(SCALE.repeat(2)).play(100));
    notes.add(new Note(0.44, 0.49, 62, 60));
    Score score = Score.of(notes);
    assertEquals(Tune.START_SECONDS, score.downbeats().get(0), 0.01);
    assertEquals(0.0, new Page(score).values().get(0));
  }

  @Test
  void aGivenTempoPicksTheBeat() {
    Score score = Score.of(Tune.of(SCALE.repeat(2)).play(75), COMMON_TIME.withTempo(150));
    assertEquals(Collections.nCopies(16, 2.0), new Page(score).values());
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 47, 100, 133, 400})
  void aGivenTempoHoldsWhateverIsPlayed(int tempo) {
    Score score =
        Score.of(Tune.of(SCALE.repeat(4)).play(75), ScoreSettings.defaults().withTempo(tempo));
    List<Double> beats = score.beats();
    assertEquals(tempo, score.beatsPerMinute());
    assertEquals(
        tempo,
        60 * (beats.size() - 1) / (beats.get(beats.size() - 1) - beats.get(0)),
        0.15 * tempo);
  }

  @Test
  void theGridSetsTheShortestValue() {
    List<Note> notes = Tune.of("C5:1 D5:0.25 E5 F5 G5 A5:1/3 G5 F5 E5:1 ".repeat(4)).play(90);
    assertTrue(new Page(Score.of(notes)).values().contains(0.25));
    Page page = new Page(Score.of(notes, COMMON_TIME.withGrid(8)));
    assertTrue(page.values().stream().allMatch(quarters -> quarters % 0.5 == 0));
    assertEquals(notes.size(), page.notes.size());
  }
}
