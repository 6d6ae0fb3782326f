package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.midi.StatedTimeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bars that a MIDI file states, or that were heard in the audio. */
class GivenBarsTest {
  private static final String SYNCOPATED = "C5:1.5 D5 E5:1 G5:1.5 F5 D5:1 ".repeat(4);

  private static Performance file(List<Note> notes, double tempo, String time) {
    return file(notes, Map.of(0.0, tempo), Map.of(0.0, TimeSignature.parse(time)), Map.of());
  }

  private static Performance file(
      List<Note> notes,
      Map<Double, Double> tempi,
      Map<Double, TimeSignature> times,
      Map<Double, Key> keys) {
    return Performance.of(notes)
        .withTimeline(StatedTimeline.of(tempi, times, keys, notes, List.of()));
  }

  private static Score score(Performance music) {
    return Score.of(music, ScoreSettings.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "4/4, 90, 90, 0",
    "5/4, 140, 140, 0",
    "7/8, 100, 200, 0",
    "6/8, 120, 80, 0",
    "2/2, 200, 100, 0",
    "4/4, 120, 120, 0",
    "3/4, 97, 97, 0.015"
  })
  void aFileOnItsGridKeepsItsMetreAndTempo(
      String time, double quarters, double beats, double jitter) {
    Score score =
        score(
            file(
                Tune.of(SYNCOPATED).play(at -> (at + 140) * 60 / quarters, 0.95, jitter, 1),
                quarters,
                time));
    assertEquals(time, score.timeSignature().toString());
    assertEquals(beats, score.beatsPerMinute(), 0.01);
    assertEquals(List.of(1.5, 1.5, 1.0), new Page(score).values().subList(0, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {80, 97, 133})
  void freePlayingOverTheDefaultGridIsNotHeldToIt(int tempo) {
    Tune waltz =
        Tune.of("E5:2 G5:1 D5:2 B4:1 ".repeat(6), "C3 E3+G3 E3+G3 G2 D3+G3 D3+G3 ".repeat(6));
    Score score = score(file(waltz.play(Tune.steady(tempo), 0.9, 0.01, 1), 120, "4/4"));
    assertEquals("3/4", score.timeSignature().toString());
    assertEquals(tempo, score.beatsPerMinute(), 1);
  }

  @Test
  void changesOfMetreKeyAndTempoAndAPickupAreKept() throws Exception {
    Tune tune = Tune.of("A4:1 D5:2 F#5 E5 C#5:3.5 F5:1.5 Bb4:0.5 C5 D5 Bb4:3");
    Performance music =
        file(
            tune.play(at -> at < 9 ? at / 2 : at - 4.5, 0.95, 0, 0),
            Map.of(0.0, 120.0, 9.0, 60.0),
            Map.of(
                0.0,
                new TimeSignature(1, 4),
                1.0,
                new TimeSignature(4, 4),
                9.0,
                new TimeSignature(6, 8)),
            Map.of(0.0, Key.parse("D"), 9.0, Key.parse("Bb")));
    Score score = score(music);
    Page page = new Page(score);
    assertEquals(List.of("4", "6"), page.texts("beats"));
    assertEquals(List.of("2", "-2"), page.texts("fifths"));
    assertEquals(List.of("120", "40"), page.texts("per-minute"));
    assertEquals("A4 D5 F#5 E5 C#5 F5 Bb4 C5 D5 Bb4", page.names());
    assertEquals(List.of(1.0, 2.0, 2.0, 2.0, 3.5, 1.5), page.values().subList(0, 6));
    assertEquals(List.of(0.5, 2.5, 4.5, 7.5, 10.5), score.downbeats());
    assertEquals(
        List.of("1/4", "4/4", "6/8"), List.copyOf(new MidiFile(score).signatures.values()));
  }

  @Test
  void aTempoMapThatWasFittedToLoosePlayingIsKept() {
    Map<Double, Double> tempi = new HashMap<>();
    IntStream.range(0, 32).forEach(beat -> tempi.put((double) beat, 160.0 + beat % 2));
    List<Note> late = Tune.of(SYNCOPATED).play(at -> (at + 1.25) * 60 / 160.5, 0.9, 0.07, 1);
    Score score = score(file(late, tempi, Map.of(0.0, new TimeSignature(5, 4)), Map.of()));
    assertEquals("5/4", score.timeSignature().toString());
    assertEquals(160.5, score.beatsPerMinute(), 1);
  }

  @Test
  void aKeyOfCThatTheNotesBelieIsNotKept() {
    Performance music =
        file(
            Tune.of("E4 G#4 B4 E5 D#5 F#4 B4 E4").play(at -> at * 0.6, 0.9, 0, 0),
            Map.of(0.0, 100.0),
            Map.of(0.0, new TimeSignature(4, 4)),
            Map.of(0.0, Key.parse("C")));
    assertEquals(Key.parse("E"), score(music).key());
  }

  @Test
  void sixteenthTripletsAreWrittenUnasked() {
    List<Note> notes =
        Tune.of(
                "C5:0.5 D5:1/6 E5 F5 G5:0.5 F5:1/6 E5 D5 E5:0.5 G4 ".repeat(8),
                "C3:3 F3 G3 C3 ".repeat(2))
            .play(at -> at * 60 / 90, 0.95, 0, 0);
    Page page = new Page(score(file(notes, 90, "3/4")));
    assertEquals(48, Collections.frequency(page.values(), 1.0 / 6));
  }

  @ParameterizedTest
  @CsvSource({
    "0.6, 150, true",
    "0.667, 100, true",
    "0.62, 170, false",
    "0.66, 128, false",
    "0.69, 110, false"
  })
  void swingIsWrittenAsEvenEighthsAndMarked(double offbeat, int tempo, boolean heard) {
    Tune tune =
        Tune.of(
            "G4:0.5 A4 B4 C5 D5 E5 D5 B4 G5 F5 E5 D5 C5:1/3 A4 B4 G4:1 ".repeat(4),
            "C2 E2 G2 A2 F2 A2 C3 B2 ".repeat(4));
    Performance music =
        Performance.of(
            tune.play(
                at ->
                    Tune.steady(tempo)
                        .applyAsDouble(Math.abs(at % 1 - 0.5) < 0.01 ? at - 0.5 + offbeat : at),
                0.9,
                0.006,
                1));
    Page page =
        new Page(score(heard ? music.withBeats(Tune.beats(tempo, 4, 4, 4, 4, 4, 4, 4, 4)) : music));
    assertEquals("4/4", page.text("beats") + "/" + page.text("beat-type"));
    assertEquals(List.of("Swing "), page.texts("words"));
    assertEquals(
        48,
        page.notes.stream().filter(note -> note.pitch() > 60 && note.quarters() == 0.5).count(),
        page.values().toString());
    assertEquals(12, page.texts("time-modification").size());
  }

  @Property(tries = 12, seed = "15", shrinking = ShrinkingMode.OFF)
  void swingIsFoundAtAnyTempoAndRatio(
      @ForAll @IntRange(min = 85, max = 210) int tempo,
      @ForAll @IntRange(min = 61, max = 69) int percent,
      @ForAll boolean walks) {
    Tune tune =
        Tune.of(
            "G4:0.5 A4 B4 C5:1.5 E5:0.5 D5 G5:1 F5:0.5 E5 D5:2 ".repeat(4),
            (walks ? "C2 E2 G2 A2 G2 A2 B2 D3 " : "C3+G3:4 G2+F3 ").repeat(4));
    Score score =
        Score.of(
            tune.play(
                at ->
                    Tune.steady(tempo)
                        .applyAsDouble(
                            Math.abs(at % 1 - 0.5) < 0.01 ? at - 0.5 + percent / 100.0 : at),
                0.95,
                0.005,
                1));
    Page page = new Page(score);
    assertEquals("4/4", score.timeSignature().toString());
    assertEquals(tempo, score.beatsPerMinute(), 2);
    assertEquals(List.of("Swing "), page.texts("words"));
    assertEquals(List.of(), page.texts("time-modification"));
    assertEquals(List.of(), page.texts("swing"));
  }

  @Test
  void aJigDoesNotSwing() {
    Tune jig =
        Tune.of("C5:1 E5:0.5 G5:1 E5:0.5 F5 E5 D5 G5:1.5 ".repeat(6), "C3+G3:3 G2+D3 ".repeat(6));
    assertEquals(List.of(), new Page(Score.of(jig.play(150))).texts("words"));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 80, 100})
  void quickTripletsThatArePlayedToAClickAreKept(int tempo) {
    Tune tune =
        Tune.of("C5:0.5 D5:1/6 E5 F5 G5:0.5 F5:1/6 E5 D5 C5:0.5 G4 ".repeat(8), "C3:3 ".repeat(8));
    Page page =
        new Page(score(file(tune.play(at -> (at + 3) * 60 / tempo, 0.95, 0.006, 1), tempo, "3/4")));
    assertEquals(48, page.texts("time-modification").size());
  }

  @Test
  void offbeatsOverTheDefaultGridKeepItsBarLines() {
    Tune ska = Tune.of("C5:0.5 E5:1 G5 E5 D5:0.5 ".repeat(8));
    Score score = score(file(ska.play(at -> at / 2, 0.9, 0, 1), 120, "4/4"));
    assertEquals(List.of(0.0, 2.0, 4.0), score.downbeats().subList(0, 3));
  }

  @Test
  void dottedEighthsAreNoSwing() {
    Performance march =
        Performance.of(Tune.of("C5:0.75 D5:0.25 E5:0.75 C5:0.25 ".repeat(8)).play(100));
    assertEquals(
        List.of(), new Page(score(march.withBeats(Tune.beats(100, 4, 4, 4, 4)))).texts("words"));
  }

  @Test
  void barsRunFromDownbeatToDownbeat() {
    Performance music =
        Performance.of(Tune.of("G4 " + "C5 D5 E5 ".repeat(6)).play(100))
            .withBeats(Tune.beats(100, 1, 4, 4, 2, 4, 4));
    Page page = new Page(score(music));
    assertEquals(List.of("4", "2", "4"), page.texts("beats"));
    assertEquals("yes", Page.all(page.root, "measure").get(0).getAttribute("implicit"));
    assertEquals(Collections.nCopies(19, 1.0), page.values());
  }

  @Test
  void beatsThatDivideInThreeAreDotted() {
    Performance jig = Performance.of(Tune.of("C5:1/3 E5 G5 ".repeat(8)).play(80));
    assertEquals(
        "6/8", score(jig.withBeats(Tune.beats(80, 2, 2, 2, 2))).timeSignature().toString());
  }

  @Test
  void settingsRegroupDoubleOrOverruleTheBeats() {
    Performance music =
        Performance.of(Tune.of("C5 D5 E5 ".repeat(4)).play(100))
            .withBeats(Tune.beats(100, 4, 4, 4));
    ScoreSettings none = ScoreSettings.defaults();
    assertEquals(
        4, Score.of(music, none.withTimeSignature(new TimeSignature(3, 4))).downbeats().size());
    assertEquals(
        Collections.nCopies(12, 2.0), new Page(Score.of(music, none.withTempo(200))).values());
    assertEquals(
        Collections.nCopies(11, 0.5),
        new Page(Score.of(music, none.withTempo(50))).values().subList(0, 11));
    List<Double> beats = Score.of(music, none.withTempo(140)).beats();
    assertEquals(60.0 / 140, beats.get(1) - beats.get(0), 0.07);
  }

  @Test
  void theBeatGoesOnThroughAGapAndBeyondBothEnds() {
    List<Beat> beats = new ArrayList<>(Tune.beats(100, 4, 4, 4, 4, 4, 4, 4).subList(4, 24));
    beats.subList(6, 13).clear();
    Page page =
        new Page(
            score(Performance.of(Tune.of("C5 D5 E5 F5 ".repeat(7)).play(100)).withBeats(beats)));
    assertEquals(Collections.nCopies(28, 1.0), page.values());
    assertEquals(List.of("4"), page.texts("beats"));
    assertEquals(7, page.texts("measure").size());
  }
}
