package dev.amt.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.Track;
import dev.amt.io.NoteFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayersCommandsTest {
  @TempDir Path folder;

  private Path hymn() throws IOException {
    StringBuilder table = new StringBuilder("onset,offset,pitch\n");
    int[][] chords = {{72, 64, 55, 48}, {71, 62, 55, 43}, {69, 65, 57, 50}, {67, 64, 60, 48}};
    for (int i = 0; i < chords.length; i++) {
      for (int pitch : chords[i]) {
        table.append(i + "," + (i + 1) + "," + pitch + "\n");
      }
    }
    return Files.writeString(folder.resolve("hymn.csv"), table);
  }

  private static List<Integer> pitches(Path file) {
    return NoteFiles.readPerformance(file).notes().stream().map(Note::pitch).toList();
  }

  @Test
  void aFileOfNotesGetsTracksThatAPartCanThenName() throws IOException {
    Path choir = folder.resolve("choir.mid");
    Run.amt("score", hymn(), "--players", "satb", "-o", choir).assertSucceeded();
    assertEquals(
        List.of("Soprano", "Alto", "Tenor", "Bass"),
        NoteFiles.readPerformance(choir).tracks().stream().map(Track::name).toList());
    Path bass = folder.resolve("bass.mid");
    Run.amt("score", choir, "--part", "bass", "-o", bass).assertSucceeded();
    assertEquals(List.of(48, 43, 50, 48), pitches(bass));
    Run.amt("score", choir, "--part", "viola").assertFailed("choir.mid", "viola", "Soprano, Alto");
  }

  @Test
  void onePlayersPartComesFromOneCommand() throws IOException {
    Path part = folder.resolve("part.mid");
    Run.amt("score", hymn(), "--players", "string quartet", "--part", "2nd violin", "-o", part)
        .assertSucceeded();
    assertEquals(List.of(64, 62, 65, 64), pitches(part));
  }

  @Test
  void whatCannotBeDoneIsSaid() throws IOException {
    Run.amt("score", hymn(), "--players", "kazoo").assertFailed("kazoo", "clarinet");
    Run.amt("score", hymn(), "--players", "4", "--preset", "band").assertFailed("band", "players");
    Run.amt("live", "--players", "2").assertFailed("--players needs the whole recording");
  }
}
