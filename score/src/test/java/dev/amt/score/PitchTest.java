package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchTest {
  @ParameterizedTest
  @CsvSource({
    "C major, C4 D4 E4 F4 G4 A4 B4 C5",
    "A minor, A3 C4 E4 F4 E4 D4 C4 B3 G#3 A3",
    "Eb major, Eb4 G4 Bb4 Ab4 G4 F4 D4 Eb4",
    "F# minor, F#4 A4 C#5 D5 C#5 B4 A4 G#4 E#4 F#4",
    "D minor, D4 F4 A4 Bb4 A4 G4 F4 E4 C#4 D4",
    "G# minor, G#4 B4 D#5 E5 D#5 C#5 B4 A#4 F##4 G#4",
    "Eb minor, Eb4 Gb4 Bb4 Cb5 Bb4 Ab4 Gb4 F4 D4 Eb4",
    "B major, B3 D#4 F#4 E4 D#4 C#4 A#3 B3"
  })
  void findsTheKeyAndSpellsForIt(String key, String line) {
    Score score = Score.of(Tune.of(line.replace("F##4", "G4")).play(100));
    assertEquals(key, score.key().toString());
    assertEquals(line, new Page(score).names());
  }

  @Test
  void chromaticNotesLeadWhereTheyGo() {
    String line = "C4 C#4 D4 D#4 E4 F4 F#4 G4 C5 B4 Bb4 A4 Ab4 G4 E4 Eb4 D4 C4";
    assertEquals(line, new Page(Score.of(Tune.of(line).play(100), inKey("C"))).names());
  }

  @Test
  void aGivenKeyDecidesTheSpelling() {
    List<Note> notes = Tune.of("F#4 G#4 A#4 B4 C#5").play(100);
    assertEquals("Gb4 Ab4 Bb4 Cb5 Db5", new Page(Score.of(notes, inKey("Gb"))).names());
  }

  @Test
  void anAccidentalLastsUntilTheBarLine() {
    ScoreSettings settings = inKey("G").withTimeSignature(new TimeSignature(4, 4));
    Page page =
        new Page(
            Score.of(
                Tune.of("!G4 C#5 C#5 D5 !C#5 D5 C5 B4 !F#4 F4 E4 F#4 !G4:4").play(100), settings));
    assertEquals(
        List.of("sharp", "sharp", "natural", "natural", "sharp"), page.texts("accidental"));
  }

  @ParameterizedTest
  @CsvSource({
    "Bb, Eb, Eb4 G4 Bb4, F4 A4 C5, -1, -1, -2",
    "Eb, Eb, Eb3 G3 Bb3, C4 E4 G4, 0, -5, -9",
    "tenor-sax, C, C3 E3 G3, D4 F#4 A4, 2, -1, -2",
    "Eb, B, B3 D#4 F#4, Ab4 C5 Eb5, -4, -6, -9"
  })
  void transposesThePartAndSaysHowItSounds(
      String instrument,
      String key,
      String sounding,
      String written,
      String fifths,
      String diatonic,
      String chromatic) {
    Score score =
        Score.of(
            Tune.of(sounding).play(100),
            inKey(key).withTransposition(Transposition.parse(instrument)));
    Page page = new Page(score);
    assertEquals(
        List.of(written, fifths, diatonic, chromatic, "G"),
        List.of(
            page.names(),
            page.text("fifths"),
            page.text("diatonic"),
            page.text("chromatic"),
            page.text("sign")));
    assertEquals(Key.parse(key), score.key());
  }

  private static ScoreSettings inKey(String key) {
    return ScoreSettings.defaults().withKey(Key.parse(key));
  }
}
