package dev.amt.score.internal.learned;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NotationOddsTest {
  /**
   * Each line of the file is a note, and what learn.py gives for a downbeat and for the left hand.
   */
  @Test
  void theNetworkAnswersAsItDidInTraining() throws IOException {
    List<double[]> rows;
    try (InputStream in = NotationOddsTest.class.getResourceAsStream("notation.check")) {
      rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(
                  line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
              .toList();
    }
    List<Note> notes =
        rows.stream().map(row -> new Note(row[0], row[1], (int) row[2], (int) row[3])).toList();
    assertTrue(notes.size() > 100);
    NotationOdds odds = new NotationOdds(notes);
    for (int i = 0; i < notes.size(); i++) {
      assertEquals(
          rows.get(i)[4], odds.of(NotationOdds.OfOnset.LEVEL, notes.subList(i, i + 1))[0], 0.001);
      assertEquals(rows.get(i)[5], odds.ofLeftHand(notes.get(i)), 0.001);
    }
  }
}
