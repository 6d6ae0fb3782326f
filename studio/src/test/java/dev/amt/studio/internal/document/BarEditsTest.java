package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.TimeSignature;
import dev.amt.io.project.Project;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarEditsTest {
  private final Project song = Songs.of().rest();

  private static List<Double> downbeats(Project project) {
    return project.beats().stream().filter(Beat::downbeat).map(Beat::seconds).toList();
  }

  @Test
  void aBeatTakesItsChordAlongAndStopsAtItsNeighbour() {
    Project moved = BarEdits.moveBeat(BarEdits.setChord(song, 2, "Am"), 4, 9);

    assertEquals(new Beat(2.4, true), moved.beats().get(4));
    assertEquals(2.4, moved.chords().get(0).seconds());
  }

  @Test
  void aDownbeatCountsTheBarsFromThereOn() {
    assertEquals(List.of(0.5, 2.5, 4.5, 6.5), downbeats(BarEdits.markDownbeat(song, 5)));
    assertEquals(List.of(0.0, 2.0, 4.0, 5.0, 7.0), downbeats(BarEdits.markDownbeat(song, 10)));
  }

  @Test
  void aSlowEndingIsNotInTheTempo() {
    assertEquals(120, BarEdits.tempo(BarEdits.addBeat(song, 20).beats()));
  }

  @Test
  void tempoAndMetreKeepTheFirstDownbeat() {
    Project pickup = BarEdits.markDownbeat(song, 1);

    assertEquals(List.of(0.5, 4.5), downbeats(BarEdits.halveTempo(pickup)));
    assertEquals(60, BarEdits.tempo(BarEdits.halveTempo(pickup).beats()));
    assertEquals(List.of(0.5, 1.5, 2.5), downbeats(BarEdits.doubleTempo(pickup)).subList(0, 3));
    assertEquals(240, BarEdits.tempo(BarEdits.doubleTempo(pickup).beats()));
    assertEquals(
        List.of(0.5, 2.0, 3.5, 5.0, 6.5),
        downbeats(BarEdits.setMetre(pickup, new TimeSignature(3, 4))));
  }
}
