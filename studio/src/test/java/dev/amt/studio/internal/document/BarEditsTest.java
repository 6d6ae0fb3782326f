package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarEditsTest {
  private final Timeline song = Songs.of().timeline();

  private static List<Double> downbeats(Timeline timeline) {
    return map(timeline).beats().stream().filter(Beat::downbeat).map(Beat::seconds).toList();
  }

  private static TempoMap map(Timeline timeline) {
    return timeline.tempoMap().orElseThrow();
  }

  @Test
  void aBeatTakesItsChordAlongAndStopsAtItsNeighbour() {
    Timeline moved = BarEdits.moveBeat(BarEdits.setChord(song, 2, "Am"), 4, 9);

    assertEquals(new Beat(2.4, true), map(moved).beats().get(4));
    assertEquals(2.4, moved.chords().get(0).seconds());
  }

  @Test
  void aDownbeatCountsTheBarsFromThereOn() {
    assertEquals(List.of(0.5, 2.5, 4.5, 6.5), downbeats(BarEdits.markDownbeat(song, 5)));
    assertEquals(List.of(0.0, 2.0, 4.0, 5.0, 7.0), downbeats(BarEdits.markDownbeat(song, 10)));
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1.5, 1", "2, 1", "5.5, -1"})
  void barsAreNumberedAsOnThePage(double firstOnset, int barAtTwoSeconds) {
    Document document = Songs.of(new Note(firstOnset, 6, 60, 80), new Note(6, 7, 62, 80));
    TempoMap page =
        Score.of(document.toProject().playable(), ScoreSettings.defaults())
            .performance()
            .timeline()
            .tempoMap()
            .orElseThrow();

    assertEquals(barAtTwoSeconds, document.bars().barAt(document.bars().beatAt(2)).number());
    assertEquals(barAtTwoSeconds, page.barAt(page.beatAt(2)).number());
  }

  @Test
  void aSlowEndingIsNotInTheTempo() {
    assertEquals(120, map(BarEdits.addBeat(song, 20)).bpm());
  }

  @Test
  void tempoAndTimeSignatureKeepTheFirstDownbeat() {
    Timeline pickup = BarEdits.markDownbeat(song, 1);

    assertEquals(List.of(0.5, 4.5), downbeats(BarEdits.stretchBeats(pickup, 2)));
    assertEquals(60, map(BarEdits.stretchBeats(pickup, 2)).bpm());
    assertEquals(
        List.of(0.5, 1.5, 2.5), downbeats(BarEdits.stretchBeats(pickup, 0.5)).subList(0, 3));
    assertEquals(240, map(BarEdits.stretchBeats(pickup, 0.5)).bpm());
    assertEquals(
        List.of(0.5, 2.0, 3.5, 5.0, 6.5),
        downbeats(BarEdits.setTimeSignature(pickup, new TimeSignature(3, 4))));
  }
}
