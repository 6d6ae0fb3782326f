package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Timeline;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ChordsTest {
  private static String symbols(Score score) {
    return String.join(
        " ", score.chords().stream().map(change -> change.chord().toString()).toList());
  }

  /** Each bar is a bass note and a chord, which is struck on every beat. */
  private static Performance song(String bars) {
    String bass = "";
    String chords = "";
    for (String bar : bars.split(", ", -1)) {
      bass += bar.split(" ", -1)[0] + ":4 ";
      chords += (bar.split(" ", -1)[1] + " ").repeat(4);
    }
    return Songs.of(
            List.of(),
            Tune.of(bass).play(100),
            Tune.of(chords).play(Tune.steady(100), 0.9, 0.01, 1),
            List.of())
        .withBeats(Tune.beats(100, IntStream.generate(() -> 4).limit(32).toArray()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C2 C4+E4+G4, A1 C4+E4+A4, F2 C4+F4+A4, G2 B3+D4+G4 | C Am F G",
        "Eb2 G3+Bb3+D4, F2 Ab3+C4+Eb4, Bb1 Ab3+D4+F4, Eb2 G3+Bb3+Eb4 | Ebmaj7 Fm7 Bb7 Eb",
        "D2 D4+F#4+A4, C#2 C#4+E4+A4, B1 B3+D4+F#4, F#2 A#3+C#4+F#4 | D A/C# Bm F#",
        "B1 D4+F4+A4, E2 D4+G#4+B4, A1 C4+E4+A4, E2 E4+A4+B4 | Bm7b5 E7 Am Esus4",
        "D2 A2+D3+G3, E2 B2+E3, B1 F3+A3+D4, G2 B2+D3+G3+B3+F4 | Dsus4 E5 Bm7b5 G7",
        "C2 C4+E4+G4, C2 B3+E4+G4, C2 Bb3+E4, F2 C4+F4+G4, F2 C4+D4+A4 | C Cmaj7 C7 Fsus2 F6",
        "C2 C4+E4+G4, Ab1 C4+Eb4+Ab4, Bb1 D4+F4+Bb4, C2 C4+E4+G4 | C Ab Bb C"
      })
  void chordsAreNamedAndSpelledInTheKey(String bars, String names) {
    Score score = Score.of(song(bars), ScoreSettings.defaults());
    assertEquals(names, symbols(score));
    assertEquals(score.downbeats(), score.chords().stream().map(ChordChange::seconds).toList());
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "3, 0 -5"})
  void aSongGetsANewKeyWhereItStaysInIt(int rounds, String signatures) {
    String home = "C2 C4+E4+G4, F2 C4+F4+A4, G2 B3+D4+G4, C2 C4+E4+G4, ";
    String lifted = "Db2 Db4+F4+Ab4, Gb2 Db4+Gb4+Bb4, Ab2 C4+Eb4+Ab4, Db2 Db4+F4+Ab4, ";
    Performance song = song(home.repeat(3) + lifted.repeat(rounds) + "Db2 Db4+F4+Ab4");
    for (Performance music : List.of(song, Songs.in("C", song))) {
      assertEquals(
          signatures,
          String.join(
              " ",
              new Page(Score.of(music, ScoreSettings.defaults().withLayout(ScoreLayout.LEAD_SHEET)))
                  .texts("fifths")));
    }
  }

  @Test
  void aChordWithNoThirdIsAPowerChord() {
    Performance fifths = song("G2 G3+D4, E2 E3+B3, A1 A3+E4, D2 D3+A3");
    assertEquals("G5 E5 A5 D5", symbols(Score.of(fifths, ScoreSettings.defaults())));
  }

  @Test
  void theKeyGivesTheThirdThatWasNotHeard() {
    Performance heard =
        song("G2 G3+B3+D4, C2 G3+C4+E4, D2 A3+D4+F#4, ".repeat(2)
                + "E2 E3+B3, D2 A3+D4+F#4, G2 G3+B3+D4")
            .mapTracks(
                track ->
                    track.withNotes(
                        track.notes().stream().map(note -> note.withConfidence(0.8)).toList()));
    assertEquals("G C D G C D Em D G", symbols(Score.of(heard, ScoreSettings.defaults())));
  }

  @Test
  void aSongIsInTheKeyThatItCadencesIn() {
    // F is the commonest note, and B flat as common as B.
    String bars =
        "C2 C4+E4+G4, F2 C4+F4+A4, Bb1 Bb3+D4+F4, F2 C4+F4+A4, D2 D4+F4+A4, G2 B3+D4+F4, C2 C4+E4+G4";
    assertEquals(
        Key.parse("C"), Score.of(song(bars + ", " + bars), ScoreSettings.defaults()).key());
  }

  @Test
  void overBareFifthsTheTuneGivesTheMode() {
    Performance band = song("G2 G3+D4, G2 G3+D4, F2 F3+C4, Eb2 Eb3+Bb3, ".repeat(3) + "G2 G3+D4");
    List<Note> tune = Tune.of("D5:8 C5:2 A4 Bb4:2 Eb5 ".repeat(3) + "G4:4").play(100);
    Performance song =
        Songs.of(tune, band.notes(Part.BASS), band.notes(Part.ACCOMPANIMENT), List.of())
            .withTimeline(band.timeline());
    assertEquals(Key.parse("Gm"), Score.of(song, ScoreSettings.defaults()).key());
  }

  @Test
  void passingNotesMakeNoOrnateChords() {
    Tune tune =
        Tune.of("C5:0.5 D5 E5 F5 G5 A5 B5 C6 B5 A5 G5 F#5 G5 D5 B4 G4", "C3+E3+G3:4 G2+B2+D3");
    assertEquals(
        "C G",
        symbols(
            Score.of(
                Performance.of(tune.play(100)).withBeats(Tune.beats(100, 4, 4)),
                ScoreSettings.defaults())));
  }

  @Test
  void cleanChordsMayChangeOnEveryBeat() {
    Tune hymn =
        Tune.of(
            "E4+G4+C5 E4+A4+C5 F4+A4+C5 D4+G4+B4 E4+G4+B4 E4+A4+C5 F4+A4+D5 D4+G4+B4 E4+G4+C5:2 E4+G#4+C5 F4+A4+C5:4",
            "C3 A2 F2 G2 E2 A2 D3 G2 C3:2 C3 F2:4");
    assertEquals(
        "C Am F G Em Am Dm G C Caug F",
        symbols(
            Score.of(
                Performance.of(hymn.play(100)).withBeats(Tune.beats(100, 4, 4, 4, 4)),
                ScoreSettings.defaults())));
  }

  @Test
  void oneLineHasNoChords() {
    assertEquals(List.of(), Score.of(Tune.of("C4 E4 G4 C5 B4 G4 D4 B3").play(100)).chords());
  }

  @Test
  void givenChordsArePrintedForTheInstrumentAndMarkedAtConcertPitch() throws Exception {
    Performance tune =
        Performance.of(Tune.of("C5:4 D5").play(100))
            .withTimeline(
                Timeline.EMPTY.withChords(
                    List.of(
                        new ChordChange(0.5, ChordSymbol.parse("F")),
                        new ChordChange(1.7, ChordSymbol.parse("Am7/G")))))
            .withBeats(Tune.beats(100, 4, 4));
    Score score =
        Score.of(
            tune,
            ScoreSettings.defaults()
                .withLayout(ScoreLayout.LEAD_SHEET)
                .withTransposition(Transposition.B_FLAT));
    Page page = new Page(score);
    assertEquals(List.of("G", "B"), page.texts("root-step"));
    assertEquals(List.of("major", "minor-seventh"), page.texts("kind"));
    assertEquals(List.of("A"), page.texts("bass-step"));
    assertEquals(List.of("half", "half", "whole"), page.texts("type"));
    assertEquals(List.of("F", "Am7/G"), new MidiFile(score).markers);
  }

  @ParameterizedTest
  @CsvSource({
    "Am7/G, Am7/G, A:min7/b7",
    "bb, Bb, Bb:maj",
    "F♯min, F#m, F#:min",
    "C / E, C/E, C:maj/3",
    "D-7, Dm7, D:min7",
    "CΔ, Cmaj7, C:maj7",
    "Bm7(b5)/F, Bm7b5/F, B:hdim7/b5",
    "nc, N.C., N"
  })
  void symbolsAreReadAsPeopleTypeThem(String typed, String name, String harte) {
    assertEquals(name, ChordSymbol.parse(typed).toString());
    assertEquals(harte, ChordSymbol.parse(typed).harte());
  }

  @ParameterizedTest
  @CsvSource({
    "Am7/G, 2, Bm7/A",
    "Faug, -6, Baug",
    "B/D#, 6, F/A",
    "E/G#, 5, D#/G",
    "Cb, 0, Cb",
    "N.C., 3, N.C."
  })
  void aMovedChordIsSpelledAsPlayersReadIt(String chord, int fifths, String moved) {
    assertEquals(moved, ChordSymbol.parse(chord).movedBy(fifths).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "H7", "Cfoo", "C/", "C##"})
  void otherTextIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> ChordSymbol.parse(text));
  }

  @ParameterizedTest
  @EnumSource
  void everyQualityIsReadBackAndIsValidMusicXml(ChordSymbol.Quality quality) {
    ChordSymbol chord = new ChordSymbol(0, quality, 0);
    assertEquals(chord, ChordSymbol.parse(chord.toString()));
    Performance tune =
        Performance.of(Tune.of("C5:4 D5 E5").play(100))
            .withTimeline(
                Timeline.EMPTY.withChords(
                    List.of(
                        new ChordChange(0.5, ChordSymbol.parse("F")),
                        new ChordChange(2.9, chord),
                        new ChordChange(5.3, ChordSymbol.parse("G")))))
            .withBeats(Tune.beats(100, 4, 4, 4));
    Page page =
        new Page(Score.of(tune, ScoreSettings.defaults().withLayout(ScoreLayout.LEAD_SHEET)));
    if (quality == ChordSymbol.Quality.NONE) {
      assertEquals("N.C.", page.text("words"));
      return;
    }
    // As alphaTab prints it: the kind's text, and then every degree, hidden or not.
    String printed = Page.all(page.root, "kind").get(1).getAttribute("text");
    for (Element degree : Page.all(page.root, "degree")) {
      printed +=
          Page.all(degree, "degree-type").get(0).getAttribute("text")
              + List.of("b", "", "#").get(1 + Integer.parseInt(Page.text(degree, "degree-alter")))
              + Page.text(degree, "degree-value");
    }
    assertEquals(quality.suffix().replace("7sus4", "7sus4no3"), printed);
  }
}
