package dev.amt.app.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import dev.amt.io.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartScoresTest {
  private static final Note SUNG =
      new Note(0.01, 0.04, 60, 90, List.of(new Bend(0.01, 0), new Bend(0.03, 200)));
  private static final Performance HEARD =
      Performance.of(
              Track.of(Part.MELODY).withNotes(List.of(SUNG)),
              Track.of(Part.ACCOMPANIMENT).withNotes(List.of(new Note(0, 1, 40, 90))),
              Track.of(Part.DRUMS).withNotes(List.of(Note.hit(0.5, 36, 90), Note.hit(1, 42, 90))))
          .withRecording(2, 440, Optional.empty())
          .withBeats(List.of(new Beat(0.5, true), new Beat(1, false), new Beat(1.5, true)));

  @TempDir Path folder;

  @Test
  void aNoteCountsOnlyInItsPartAndAHitOnlyOnItsDrum() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.csv"),
            "onset,offset,pitch,part\n0,0.1,60,melody\n0,1,40,bass\n0.52,0.6,35,drums\n1,1,38,drums");
    Map<Measure, Double> scores = GroundTruth.Piece.read(table).measure(HEARD, false);
    assertEquals(1, scores.get(Measure.F1));
    assertEquals(1, scores.get(Measure.MELODY_F1));
    assertEquals(0, scores.get(Measure.BASS_F1));
    assertEquals(null, scores.get(Measure.ACCOMPANIMENT_F1));
    assertEquals(0.5, scores.get(Measure.DRUMS_F1));
  }

  @Test
  void labelledFramesFollowTheBends() throws IOException {
    assertEquals(
        Map.of(Measure.MELODY_FRAMES, 0.8, Measure.BASS_FRAMES, 0.0, Measure.DRUMS_F1, 2 / 3.0),
        labels("{'melody': [0, 60, 61, 62, 62], 'bass': [0, 40], 'drums': {'hi-hat': [1.01]}}")
            .orElseThrow()
            .measure(HEARD, false));
  }

  @Test
  void sungNotesCountInAnyOctaveAndBeatsUpToTheLastLabel() throws IOException {
    assertEquals(
        Map.of(Measure.SUNG_F1, 2 / 3.0, Measure.BEATS_F1, 1.0, Measure.DOWNBEATS_F1, 0.0),
        labels("{'sung': [[0.1, 0.3, 48], [1, 2, 60]], 'beats': [0.56, 1], 'downbeats': [1]}")
            .orElseThrow()
            .measure(HEARD, false));
  }

  @Test
  void otherJsonIsNoReferenceAndWrongLabelsAreRefused() throws IOException {
    assertEquals(Optional.empty(), labels("{'title': {'melody': 1}}"));
    assertThrows(FileException.class, () -> labels("{'melody': [60, null]}"));
    assertThrows(FileException.class, () -> labels("{'sung': [[1, 60]]}"));
    assertThrows(FileException.class, () -> labels("{'sung': 1}"));
    FileException unknown =
        assertThrows(FileException.class, () -> labels("{'drums': {'gong': []}}"));
    assertTrue(String.valueOf(unknown.getMessage()).contains("gong"));
  }

  private Optional<GroundTruth> labels(String json) throws IOException {
    return LabelledSong.read(Files.writeString(folder.resolve("a.json"), json.replace('\'', '"')));
  }

  @ParameterizedTest
  @CsvSource({"61.5, 61, 0", "61.5, 62, 1", "60.4, 60, 1", "60.4, 61, 0"})
  void aMeasuredPitchCountsAsItsNearestNote(String written, int pitch, double f1)
      throws IOException {
    Path table = Files.writeString(folder.resolve("a.tsv"), "1 2 " + written);
    Performance heard = Performance.of(List.of(new Note(1, 2, pitch, 80)));
    assertEquals(f1, GroundTruth.Piece.read(table).measure(heard, false).get(Measure.F1));
  }

  @Test
  void liveNotesCountFrom30MillisecondsEarlyTo300Late() {
    Map<Measure, Double> scores =
        new GroundTruth.Piece(folder, notesAt(1, 2, 3, 4, 5, 6))
            .measure(notesAt(0.969, 1.97, 3.04, 4.06, 5.3, 6.301, 8), true);
    assertEquals(8 / 13.0, scores.get(Measure.F1), 1e-9);
    assertEquals(2 / 6.0, scores.get(Measure.PROMPT), 1e-9);
    assertEquals(0.05, scores.get(Measure.MEDIAN_DELAY), 1e-9);
    assertEquals(0.264, scores.get(Measure.P95_DELAY), 1e-9);
  }

  private static Performance notesAt(double... onsets) {
    return Performance.of(
        DoubleStream.of(onsets).mapToObj(at -> new Note(at, at + 0.5, 60, 80)).toList());
  }
}
