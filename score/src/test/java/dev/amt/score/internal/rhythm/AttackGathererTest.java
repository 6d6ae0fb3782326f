package dev.amt.score.internal.rhythm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttackGathererTest {
  private static final int[] TUNE = {72, 74, 76, 77, 79, 77, 76, 74};
  private static final int[] BASS = {48, 55, 52, 55};

  /** Both hands play detached notes, so that no length shows which of them belong together. */
  @Test
  void aHandThatComesLateStaysInItsChord() {
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < 128; i++) {
      double onset = 1 + 0.2 * i;
      notes.add(new Note(onset, onset + 0.12, TUNE[i % TUNE.length], 70));
      if (i % 2 == 0) {
        double late = i % 14 == 6 ? 0.05 : 0.01;
        notes.add(new Note(onset + late, onset + 0.15, BASS[i / 2 % BASS.length], 60));
      }
    }
    List<Attack> ruled = AttackGatherer.attacks(notes, false);
    assertEquals(128 + 9, ruled.size());
    assertEquals(128, AttackGatherer.revised(ruled, new NotationOdds(notes, List.of())).size());
  }
}
