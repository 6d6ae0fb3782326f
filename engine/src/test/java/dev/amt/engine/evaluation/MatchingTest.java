package dev.amt.engine.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private static Note note(double onset, double offset, int pitch) {
    return new Note(onset, offset, pitch, 80);
  }

  @ParameterizedTest
  @CsvSource({
    "1.05, 2.2, 60, 1, 1",
    "0.95, 1.8, 60, 1, 1",
    "1.051, 2, 60, 0, 0",
    "1, 2.201, 60, 1, 0",
    "1, 2, 61, 0, 0"
  })
  void tolerances(double onset, double offset, int pitch, int byOnset, int withOffsets) {
    List<Note> reference = List.of(note(1, 2, 60));
    List<Note> found = List.of(note(onset, offset, pitch));
    assertEquals(byOnset, new NoteMatching(reference, found, Tolerance.ONSETS).accuracy().hits());
    assertEquals(
        withOffsets, new NoteMatching(reference, found, Tolerance.OFFSETS).accuracy().hits());
  }

  @Property(tries = 200, seed = "1")
  void pairsAsManyAsTryingEveryPairing(
      @ForAll @Size(max = 6) List<@IntRange(max = 20) Integer> reference,
      @ForAll @Size(max = 6) List<@IntRange(max = 20) Integer> found) {
    assertEquals(
        most(reference, found),
        new NoteMatching(notes(reference), notes(found), Tolerance.ONSETS).accuracy().hits());
  }

  private static List<Note> notes(List<Integer> hundredths) {
    return hundredths.stream().map(onset -> note(onset / 100.0, 1, 60)).toList();
  }

  private static int most(List<Integer> reference, List<Integer> found) {
    if (reference.isEmpty()) {
      return 0;
    }
    List<Integer> rest = reference.subList(1, reference.size());
    int best = most(rest, found);
    for (int i = 0; i < found.size(); i++) {
      if (Math.abs(reference.get(0) - found.get(i)) <= 5) {
        List<Integer> left = new ArrayList<>(found);
        left.remove(i);
        best = Math.max(best, 1 + most(rest, left));
      }
    }
    return best;
  }

  @Test
  void framesCountEachSoundingPitchOnce() {
    Performance played = Performance.of(List.of(note(0, 1, 60), note(0.5, 1, 60)));
    Performance found = Performance.of(List.of(note(0.5, 1.5, 60), note(0, 0.2, 72)));
    assertEquals(new Accuracy(50, 100, 120), new Comparison(played, found).frames());
  }

  @Test
  void saysWhatIsRightWrongAndMissedInEachRole() {
    Comparison song = new Comparison(song(40, 35, 0.5), song(41, 36, 0.6));
    assertEquals(List.of(note(1, 2, 43)), song.notes(Part.BASS).right());
    assertEquals(List.of(note(0, 1, 41)), song.notes(Part.BASS).wrong());
    assertEquals(List.of(note(0, 1, 40)), song.notes().missed());
    assertEquals(new Accuracy(0, 0, 0), song.notes(Part.MELODY).accuracy());
    assertEquals(List.of(Note.hit(0, 36, 80)), song.notes(Part.DRUMS).right());
    assertEquals(new Accuracy(2, 3, 3), song.beats().accuracy());
    assertEquals(1, song.downbeats().accuracy().f1());
  }

  private static Performance song(int bass, int kick, double secondBeat) {
    return Performance.of(
            Track.of(Part.BASS).withNotes(List.of(note(0, 1, bass), note(1, 2, 43))),
            Track.of(Part.DRUMS).withNotes(List.of(Note.hit(0, kick, 80), Note.hit(1, 56, 80))))
        .withBeats(List.of(new Beat(0, true), new Beat(secondBeat, false), new Beat(1, true)));
  }
}
