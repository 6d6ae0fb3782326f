package dev.amt.app.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.io.ReferenceNote;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private static ReferenceNote note(double onset, double offset, double pitch) {
    return new ReferenceNote(onset, offset, pitch, 80);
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
    List<ReferenceNote> reference = List.of(note(1, 2, 60.4));
    List<ReferenceNote> found = List.of(note(onset, offset, pitch));
    assertEquals(byOnset, NoteMatching.byOnset(reference, found).counts().hits());
    assertEquals(withOffsets, NoteMatching.withOffsets(reference, found).counts().hits());
  }

  @ParameterizedTest
  @CsvSource({"61, 0", "62, 1"})
  void aQuarterToneFallsToTheSameKeyAsInMirEval(int pitch, int hits) {
    List<ReferenceNote> reference = List.of(note(1, 2, 61.5));
    List<ReferenceNote> found = List.of(note(1, 2, pitch));
    assertEquals(hits, NoteMatching.byOnset(reference, found).counts().hits());
  }

  @Property(tries = 200, seed = "1")
  void pairsAsManyAsTryingEveryPairing(
      @ForAll @Size(max = 6) List<@IntRange(max = 20) Integer> reference,
      @ForAll @Size(max = 6) List<@IntRange(max = 20) Integer> found) {
    assertEquals(
        most(reference, found),
        NoteMatching.byOnset(notes(reference), notes(found)).counts().hits());
  }

  private static List<ReferenceNote> notes(List<Integer> hundredths) {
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
  void liveNotesCountFrom30MillisecondsEarlyTo300Late() {
    List<ReferenceNote> played =
        IntStream.rangeClosed(1, 6).mapToObj(i -> note(i, i + 0.5, 60)).toList();
    List<ReferenceNote> arrived =
        DoubleStream.of(0.969, 1.97, 3.04, 4.06, 5.3, 6.301, 8)
            .mapToObj(at -> note(at, 9, 60))
            .toList();
    Map<Measure, Double> scores =
        new GroundTruth.Piece(Path.of("a"), played, FoundNotes.nothing(true).played())
            .measure(new FoundNotes(arrived, FoundNotes.nothing(true).played(), true));
    assertEquals(8 / 13.0, scores.get(Measure.F1), 1e-9);
    assertEquals(2 / 6.0, scores.get(Measure.PROMPT), 1e-9);
    assertEquals(0.05, scores.get(Measure.MEDIAN_DELAY), 1e-9);
    assertEquals(0.264, scores.get(Measure.P95_DELAY), 1e-9);
  }

  @Test
  void framesCountEachSoundingKeyOnce() {
    assertEquals(
        new Counts(50, 100, 120),
        FrameMatching.count(
            List.of(note(0, 1, 60), note(0.5, 1, 60.2)),
            List.of(note(0.5, 1.5, 60), note(0, 0.2, 72))));
  }
}
