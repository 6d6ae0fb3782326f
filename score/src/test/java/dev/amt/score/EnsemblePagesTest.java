package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.Ensemble;
import dev.amt.engine.Key;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnsemblePagesTest {
  private static final ScoreSettings IN_C = ScoreSettings.defaults().withKey(Key.parse("C major"));

  private static Performance ensemble(String players, String... tunes) {
    List<Track> empty = Ensemble.parse(players).split(Performance.of()).tracks();
    return Performance.of(
        IntStream.range(0, tunes.length)
            .mapToObj(i -> empty.get(i).withNotes(Tune.of(tunes[i]).play(100)))
            .toArray(Track[]::new));
  }

  private static Performance quintet() {
    return ensemble(
        "clarinet, viola, tenor sax, tenor, double bass",
        "C5 D5 E5 G5",
        "E4 F4 G4 E4",
        "C4 B3 C4 G3",
        "G3 G3 E3 E3",
        "C2 G1 C2 C2");
  }

  @Test
  void eachPlayerHasAClefAndATransposition() {
    Score score = Score.of(quintet(), IN_C);
    Page page = new Page(score);
    assertEquals(ScoreLayout.ENSEMBLE, score.layout());
    assertEquals(
        List.of("Clarinet", "Viola", "Tenor Sax", "Tenor", "Double Bass"), page.texts("part-name"));
    assertEquals(List.of("G", "C", "G", "G", "F"), page.texts("sign"));
    assertEquals(List.of("-1"), page.texts("clef-octave-change"));
    assertEquals(List.of("2", "0", "2", "0", "0"), page.texts("fifths"));
    assertEquals("D5 E5 F#5 A5 E4 F4 G4 E4 D5 C#5 D5 A4 G3 G3 E3 E3 C3 G2 C3 C3", page.names());
  }

  @Test
  void aScoreInCKeepsOnlyTheOctaves() {
    Page page = new Page(Score.of(quintet(), IN_C.withTransposition(Transposition.NONE)));
    assertEquals("C5 D5 E5 G5 E4 F4 G4 E4 C4 B3 C4 G3 G3 G3 E3 E3 C3 G2 C3 C3", page.names());
  }

  @Test
  void aPartIsPickedByNameAndHasEveryBar() {
    Performance duet = ensemble("flute, horn", "C5:4 D5:4 E5:4 G5:4", "r:8 C4:4");
    Page part = new Page(Score.of(duet, IN_C.withTracks(List.of("French horn"))));
    assertEquals(List.of("Horn"), part.texts("part-name"));
    assertEquals("G4", part.names());
    assertEquals(
        Page.all(new Page(Score.of(duet, IN_C)).root, "measure").size() / 2,
        Page.all(part.root, "measure").size());
    assertThrows(
        IllegalArgumentException.class, () -> Score.of(duet, IN_C.withTracks(List.of("oboe"))));
  }

  @Test
  void thePianoLayoutIsAReductionAtConcertPitch() {
    Page page = new Page(Score.of(quintet(), IN_C.withLayout(ScoreLayout.PIANO)));
    assertEquals(List.of("0"), page.texts("fifths"));
  }
}
