package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Bend;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.midi.StatedTimeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class LayoutsTest {
  private static final String MELODY = "E5:1 D5:0.5 C5 G4:2 B4:1 D5 G5:2 ".repeat(2);

  private static Performance song(String melody) {
    return Songs.of(
            Tune.of(melody).play(Tune.steady(100), 0.9, 0.025, 1),
            Tune.of("C2:2 C2 G1 G1 ".repeat(2)).play(100),
            Tune.of("C4+E4+G4:4 B3+D4+G4 ".repeat(2)).play(100),
            Tune.of("C2 D2 ".repeat(8), "F#2:0.5 ".repeat(32))
                .play(Tune.steady(100), 0.1, 0.008, 2))
        .withBeats(Tune.beats(100, 4, 4, 4, 4));
  }

  private static ScoreSettings as(ScoreLayout layout) {
    return ScoreSettings.defaults().withLayout(layout);
  }

  private static Score guitar(String notes, ScoreSettings settings) {
    return Score.of(
        Songs.on(25, Tune.of(notes).play(100)).withBeats(Tune.beats(100, 4, 4)), settings);
  }

  /** Each note as "string/fret". */
  private static String frets(Score score) {
    return String.join(
        " ",
        Page.all(new Page(score).root, "technical").stream()
            .map(note -> Page.text(note, "string") + "/" + Page.text(note, "fret"))
            .toList());
  }

  @Test
  void aSongGetsALeadSheet() {
    Score score = Score.of(song(MELODY), ScoreSettings.defaults());
    Page page = new Page(score);
    assertEquals(ScoreLayout.LEAD_SHEET, score.layout());
    assertEquals(MELODY.replaceAll(":[0-9.]+", "").strip(), page.names());
    assertEquals(List.of(1.0, 0.5, 0.5, 2.0, 1.0, 1.0, 2.0), page.values().subList(0, 7));
    assertEquals(List.of("C", "G", "C", "G"), page.texts("root-step"));
    assertEquals(List.of("the bass", "the accompaniment", "the drums"), score.leftOut());
  }

  @Test
  void aLongNoteThatIsSungLateIsWrittenOnItsBeat() {
    Performance late = song("E5:1 D5 C5 G4:1.25 B4:3.75 E5:0.25 D5 C5 D5 C5:1 G4:2 B4:4");
    assertEquals(
        List.of(1.0, 1.0, 1.0, 1.0, 4.0),
        new Page(Score.of(late, ScoreSettings.defaults())).values().subList(0, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "Bb"})
  void aTenorReadsTheTrebleClefAnOctaveDown(String instrument) {
    Page page =
        new Page(
            Score.of(
                song("E4:1 D4 C4 G3 B3 D3 G3:2 ".repeat(2)),
                as(ScoreLayout.LEAD_SHEET).withTransposition(Transposition.parse(instrument))));
    assertEquals(List.of("G"), page.texts("sign"));
    assertEquals(List.of("-1"), page.texts("clef-octave-change"));
  }

  @Test
  void aLeadSheetOfAPianoPieceTakesItsTopLine() {
    Tune piece = Tune.of(MELODY, "C3:0.5 G3 E3 G3 C3 G3 E3 G3 B2 G3 D3 G3 B2 G3 D3 G3 ".repeat(2));
    assertEquals(
        MELODY.replaceAll(":[0-9.]+", "").strip(),
        new Page(Score.of(piece.play(100), as(ScoreLayout.LEAD_SHEET))).names());
  }

  @Test
  void aBandScoreHasEveryPartAndADrumStaff() {
    Score score = Score.of(song(MELODY), as(ScoreLayout.BAND));
    Page page = new Page(score);
    assertEquals(List.of("Melody", "Accomp.", "Electric Bass", "Drums"), page.texts("part-name"));
    assertEquals(List.of("pluck.bass.electric"), page.texts("instrument-sound"));
    assertEquals(List.of("G", "G", "F", "percussion"), page.texts("sign"));
    assertEquals(List.of("F", "G", "G", "C", "G", "G"), page.texts("display-step").subList(0, 6));
    assertEquals(List.of("normal", "x", "x", "normal"), page.texts("notehead").subList(0, 4));
    assertEquals(List.of("37", "39", "43"), page.texts("midi-unpitched"));
    assertEquals(48, page.texts("unpitched").size());
    assertEquals(List.of(), page.rests);
    assertEquals(List.of(), score.leftOut());
  }

  @Test
  void aPianistGetsPedalMarksAtTheNotesThatThePedalCatches() {
    Performance piano =
        Performance.of(Tune.of(MELODY, "C3+G3:4 G2+D3 C3+G3 G2+D3").play(100))
            .withBeats(Tune.beats(100, 4, 4, 4, 4))
            .withPedal(List.of(new PedalPress(0.65, 2.93), new PedalPress(3.05, 5.3)));
    Score score = Score.of(piano, ScoreSettings.defaults());
    Page page = new Page(score);
    assertEquals(
        List.of("start 1", "stop 2", "start 2", "stop 3"),
        Page.all(page.root, "measure").stream()
            .flatMap(
                bar ->
                    Page.all(bar, "pedal").stream()
                        .map(mark -> mark.getAttribute("type") + " " + bar.getAttribute("number")))
            .toList());
    assertEquals(List.of(), page.texts("harmony"));
    assertEquals(List.of(), score.leftOut());
  }

  @ParameterizedTest
  @CsvSource({
    "C3+E3+G3+C4+E4, 5/3 4/2 3/0 2/1 1/0",
    "G2+B2+D3+G3+B3+G4, 6/3 5/2 4/0 3/0 2/0 1/3",
    "F2+C3+F3+A3+C4+F4, 6/1 5/3 4/3 3/2 2/1 1/1",
    "D3+A3+D4+F#4, 4/0 3/2 2/3 1/2",
    "C5 A4 G4 E4 D4 C4, 1/8 1/5 2/8 2/5 3/7 3/5"
  })
  void aGuitaristGetsTheUsualGrips(String notes, String expected) {
    assertEquals(expected, frets(guitar(notes, ScoreSettings.defaults())));
  }

  @Test
  void fretsCountFromTheCapoAndFollowTheTuning() {
    assertEquals(
        "4/0 3/2 2/3 1/2", frets(guitar("E3+B3+E4+G#4", ScoreSettings.defaults().withCapo(2))));
    Score dadgad =
        guitar(
            "D2+A2+D3+G3+A3+D4",
            ScoreSettings.defaults().withStrings(StringTuning.parse("DADGAD")));
    assertEquals("6/0 5/0 4/0 3/0 2/0 1/0", frets(dadgad));
    assertEquals(List.of("Tuning: D A D G A D"), new Page(dadgad).texts("words"));
    assertEquals(List.of("Acoustic Guitar", "Tab"), new Page(dadgad).texts("instrument-name"));
    assertEquals(List.of("pluck.guitar.acoustic"), new Page(dadgad).texts("instrument-sound"));
    assertEquals(List.of("26"), new Page(dadgad).texts("midi-program"));
  }

  @Test
  void aBassGetsFourStringsAndALowGuitarDropsItsD() {
    assertEquals("4/0 4/3 3/0 3/2", frets(guitar("E1 G1 A1 B1", ScoreSettings.defaults())));
    assertEquals("6/0 5/0 4/0 3/2", frets(guitar("D2 A2 D3 A3", ScoreSettings.defaults())));
  }

  @Test
  void tablatureNamesWhatItMovesOrLeavesOut() {
    Score score =
        guitar("C2 E2+F2 A2 D3", ScoreSettings.defaults().withStrings(StringTuning.GUITAR));
    assertEquals(Optional.of("1 note out of range (C2 at 0.5 s)"), score.moved());
    assertEquals(List.of("1 note that no hand can reach (F2 at 1.1 s)"), score.leftOut());
  }

  @Test
  void aBendIsWrittenOnAStringThatCanBeBentButVibratoIsNot() {
    List<Note> notes =
        List.of(
            new Note(
                0.5, 1.6, 64, 80, List.of(new Bend(0.6, 90), new Bend(0.8, 195), new Bend(1.4, 5))),
            new Note(1.7, 2.8, 62, 80, List.of(new Bend(1.9, 30), new Bend(2.1, -30))));
    Page page = new Page(Score.of(notes, as(ScoreLayout.TAB).withTempo(100)));
    assertEquals(List.of("2"), page.texts("bend-alter"));
    assertEquals(List.of("↑full↓"), page.texts("words"));
    assertNotEquals("0", page.text("fret"));
  }

  @Test
  void aLeadSheetHasTheChordsBeforeAndAfterItsMelody() {
    Page page = new Page(Score.of(song("r:8 G4:1 C5 E5 C5"), ScoreSettings.defaults()));
    assertEquals(List.of("C", "G", "C", "G"), page.texts("root-step"));
    assertEquals(8, page.notes.get(0).start());
    assertEquals(List.of(2.0, 2.0, 2.0, 2.0, 2.0, 2.0), page.rests);
  }

  @Test
  void aSongWithHardlyAnyMelodyGetsABandScore() {
    assertEquals(ScoreLayout.BAND, Score.of(song("r:6 G4:0.5"), ScoreSettings.defaults()).layout());
  }

  @Test
  void aLongPickupIsAShortBarToo() {
    Page page =
        new Page(
            Score.of(
                Performance.of(Tune.of("r:1.5 G4:0.5 A4:1 B4 C5:4").play(100))
                    .withBeats(Tune.beats(100, 4, 4)),
                ScoreSettings.defaults()));
    assertEquals(List.of(0.5), page.rests);
    assertEquals(3, page.notes.get(3).start());
  }

  @Test
  void aSingerKeepsOneStaffThroughAWhistle() {
    Score score =
        Score.of(
            Songs.on(53, Tune.of("C3 D3 E3 D7 F3 G3 E3 C3").play(100)), ScoreSettings.defaults());
    assertEquals("1", new Page(score).text("staves"));
    assertEquals(Optional.of("1 note out of range (D7 at 2.3 s)"), score.moved());
  }

  private static Score band(String bass, String accompaniment, double held, String chord) {
    return Score.of(
        Songs.of(
                List.of(),
                Tune.of(bass).play(100),
                Tune.of(accompaniment).play(Tune.steady(100), held, 0, 0),
                List.of())
            .withTimeline(
                Timeline.EMPTY
                    .withKey(Key.parse("G"))
                    .withChords(List.of(new ChordChange(0.5, ChordSymbol.parse(chord)))))
            .withBeats(Tune.beats(100, 4, 4)),
        as(ScoreLayout.BAND));
  }

  @Test
  void anAccompanimentLosesWhatCrowdsItAndSaysSo() {
    Score score = band("G1:4", "G2+D3+G3+A#3+B3+D4+G4:2 D4:2", 1.9, "G");
    assertEquals("D3 G3 B3 D4 G1", new Page(score).names());
    assertTrue(
        score
            .leftOut()
            .get(0)
            .startsWith("4 notes that would crowd the accompaniment (G2 at 0.5 s"));
  }

  @Test
  void anAccompanimentLosesALoneNoteFarAboveIt() {
    Score score = band("G1:4", "G3+B3+D4:1 G3+B3+D4 D7 G3+B3+D4", 0.9, "G");
    assertEquals(
        List.of("1 note that would crowd the accompaniment (D7 at 1.7 s)"), score.leftOut());
  }

  @Test
  void oneInstrumentOnABandsPageKeepsEveryNote() {
    Tune piano = Tune.of("C4+D4+E4+G4+C5:2 C7 B3+D4+F4+G4+B4 G4", "C2+C3:4 G1+G2");
    assertEquals(
        piano.notes.size(), new Page(Score.of(piano.play(100), as(ScoreLayout.BAND))).notes.size());
  }

  @Test
  void aPlainAccompanimentKeepsEveryNote() {
    assertEquals(
        List.of(),
        band("G1:4", "G3:0.5 B3 D4 B3 G3+B3+D4+F#4:1 G3+B3+D4+F#4", 2.5, "Gmaj7").leftOut());
  }

  @Test
  void notesAreSpelledAsInTheChordAboveThem() {
    assertEquals("C4 G4 Eb2 E2", new Page(band("D#2:3 E2:1", "C4+G4:4", 0.9, "Cm")).names());
    assertEquals("B3 F#4 D#2 E2", new Page(band("D#2:3 E2:1", "B3+F#4:4", 0.9, "B")).names());
  }

  @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF)
  void oneHandCanPlayEachChordOfAnAccompaniment(@ForAll long seed) {
    Random random = new Random(seed);
    List<Note> notes = AnyNotesTest.notes(random);
    Score score =
        Score.of(
            Songs.of(List.of(), Tune.of("C1").play(100), notes, List.of())
                .withBeats(Tune.beats(60 + random.nextInt(100), 4, 4)),
            as(ScoreLayout.BAND));
    Page page = new Page(score);
    page.notes.stream()
        .filter(note -> note.quarters() > 0 && note.pitch() != 24)
        .collect(
            Collectors.groupingBy(
                note -> List.of(note.start(), (double) note.staff()),
                Collectors.summarizingInt(Page.Printed::pitch)))
        .forEach(
            (place, grip) ->
                assertTrue(
                    grip.getCount() <= 4 && grip.getMax() - grip.getMin() <= 14,
                    place + " " + grip));
    int kept = page.notes.size() - 1;
    assertEquals(notes.isEmpty(), kept == 0);
    if (kept < notes.size()) {
      assertTrue(
          score.leftOut().get(0).startsWith(notes.size() - kept + " note"),
          score.leftOut().toString());
    }
  }

  @Test
  void aGuitarsSingleNotesGetNoChordSymbols() {
    Page page =
        new Page(
            guitar(
                "A3:1 C4 D4 C4 G4 E4 D4 B3 A2+E3+A3+C4+E4:2 A2+E3+A3+C4+E4 D3+A3+D4+F#4 D3+A3+D4+F#4",
                ScoreSettings.defaults()));
    assertEquals(List.of("A", "D"), page.texts("root-step"));
  }

  @Test
  void aGuitaristStaysInPositionUnderAHeldChord() {
    assertEquals(
        "5/6 4/8 3/7 2/6 5/6 4/8 5/6 3/7 2/8 1/6",
        frets(guitar("Eb3+Bb3+D4+F4:1 Eb3:0.5 Bb3 Eb3+D4+G4+Bb4:2", ScoreSettings.defaults())));
  }

  @ParameterizedTest
  @CsvSource({"0 5 0 0 0 0 0 0 150", "0 110 20 100 30 90 10 0 0", "0 90 100 95 100 -80 0 0 0"})
  void aWobbleOrTheWayToTheNextNoteIsNoBend(String cents) {
    String[] steps = cents.split(" ", -1);
    List<Bend> bends =
        IntStream.range(0, steps.length)
            .mapToObj(i -> new Bend(0.5 + 0.05 * i, Double.parseDouble(steps[i])))
            .toList();
    assertEquals(
        List.of(),
        new Page(Score.of(List.of(new Note(0.5, 0.96, 64, 80, bends)), as(ScoreLayout.TAB)))
            .texts("bend"));
  }

  @Test
  void aBentStringReplacesItsPiecesAndNothingElse() {
    Note bent = new Note(1, 2, 62, 80, List.of(new Bend(1.3, 200)));
    Note unison = new Note(1.01, 2, 64, 80);
    Note next = new Note(2, 3, 62, 80);
    Performance plain =
        Performance.of(
            List.of(new Note(0.99, 1.3, 62, 80), unison, new Note(1.3, 2, 63, 60), next));
    assertEquals(
        List.of(bent, unison, next),
        Score.withStringBends(plain, List.of(bent, new Note(2, 2.2, 61, 80))).notes());
  }

  @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
  void everyGripSoundsItsNotesAndFitsAHand(@ForAll long seed) {
    Random random = new Random(seed);
    StringTuning tuning =
        StringTuning.parse(
            List.of("guitar", "open-g", "bass", "ukulele", "seven-string").get(random.nextInt(5)));
    int capo = random.nextInt(3) * random.nextInt(7);
    Score score =
        Score.of(
            AnyNotesTest.notes(random), as(ScoreLayout.TAB).withStrings(tuning).withCapo(capo));
    Page page = new Page(score);
    List<Integer> sounded = new ArrayList<>();
    Map<Integer, Integer> grip = new HashMap<>();
    for (Element note : Page.all(page.root, "note")) {
      if (!Page.all(note, "fret").isEmpty()) {
        int string = tuning.pitches().size() - Integer.parseInt(Page.text(note, "string"));
        int fret = Integer.parseInt(Page.text(note, "fret"));
        if (Page.all(note, "chord").isEmpty()) {
          grip.clear();
        }
        assertEquals(null, grip.put(string, fret));
        assertTrue(
            fret >= 0
                && grip.values().stream()
                    .allMatch(other -> fret == 0 || other == 0 || Math.abs(other - fret) <= 4));
        if (Page.all(note, "tie").stream()
            .noneMatch(tie -> tie.getAttribute("type").equals("stop"))) {
          sounded.add(tuning.pitches().get(string) + capo + fret);
        }
      }
    }
    assertEquals(
        page.notes.stream().filter(note -> note.staff() == 1).map(Page.Printed::pitch).toList(),
        sounded);
  }

  @Property(seed = "4", tries = 60, shrinking = ShrinkingMode.OFF)
  void anySongAddsUpInEveryLayoutOverAnyBars(@ForAll long seed) {
    Random random = new Random(seed);
    Performance song =
        Songs.of(
            AnyNotesTest.notes(random),
            AnyNotesTest.notes(random),
            AnyNotesTest.notes(random),
            AnyNotesTest.notes(random));
    if (random.nextBoolean()) {
      song =
          song.withBeats(
              Tune.beats(
                  40 + random.nextInt(160), random.ints(random.nextInt(12), 1, 15).toArray()));
    } else {
      Map<Double, TimeSignature> times = new HashMap<>();
      random
          .ints(4, 0, 40)
          .forEach(
              at ->
                  times.put(
                      at / 2.0, new TimeSignature(1 + random.nextInt(32), 1 << random.nextInt(6))));
      List<Note> exact =
          Tune.of("C4:0.25 D4 E4:1/6 F4 G4 A4:3 ".repeat(8)).play(q -> q * 0.6, 0.9, 0, 0);
      song =
          Songs.of(exact, exact, List.of(), List.of())
              .withTimeline(
                  StatedTimeline.of(Map.of(0.0, 100.0), times, Map.of(), exact, List.of()));
    }
    ScoreLayout layout =
        List.of(ScoreLayout.values()).get(random.nextInt(ScoreLayout.values().length));
    Page page =
        new Page(
            Score.of(
                song,
                AnyNotesTest.settings(random)
                    .withTransposition(Transposition.NONE)
                    .withLayout(layout)));
    if (layout == ScoreLayout.LEAD_SHEET
        && !song.notes(Part.MELODY).isEmpty()
        && page.texts("repeat").isEmpty()) {
      assertEquals(song.notes(Part.MELODY).size(), page.notes.size());
    }
  }
}
