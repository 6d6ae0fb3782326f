package dev.amt.score.internal.learned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.internal.network.WeightsFile;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class NotationOddsTest {
  /** The file is what {@code check} of training's notation/task.py describes. */
  @Test
  void theNetworkAnswersAsItDidInTraining() {
    String file = "notation.check";
    List<float[]> lines =
        List.of(WeightsFile.read(file, getClass().getResourceAsStream(file)).matrix("outputs"));
    List<float[]> rows = lines.stream().filter(row -> row[3] > 0).toList();
    List<Note> notes =
        rows.stream().map(row -> new Note(row[0], row[1], (int) row[2], (int) row[3])).toList();
    List<PedalPress> pedal =
        lines.stream()
            .filter(row -> row[3] == 0)
            .map(row -> new PedalPress(row[0], row[1]))
            .toList();
    assertTrue(notes.size() > 100 && pedal.size() > 5);
    NotationOdds odds = new NotationOdds(notes, pedal);
    Function<Note, Map<Integer, Double>> ends =
        odds.ofEnds(
            note -> 24 * rows.get(notes.indexOf(note))[4],
            tick -> tick % 192 == 0 ? 0 : tick % 48 == 0 ? 1 : tick % 24 == 0 ? 2 : 3);
    int ended = 0;
    for (int i = 0; i < notes.size(); i++) {
      Note note = notes.get(i);
      float[] row = rows.get(i);
      assertEquals(row[5], odds.ofRanks(note)[0], 0.001);
      assertEquals(row[6], odds.ofLeftHand(note), 0.001);
      assertEquals(row[7], odds.evidence(note, new BarShape(3, true), 36), 0.001);
      assertEquals(row[9], odds.ofBeingLate(note), 0.001);
      if (row[4] < 140 && !ends.apply(note).isEmpty()) {
        assertEquals(row[8], ends.apply(note).getOrDefault(24 * (int) row[4] + 24, 0.0), 0.003);
        ended++;
      }
    }
    assertTrue(ended > 100);
  }
}
