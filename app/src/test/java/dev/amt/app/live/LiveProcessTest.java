package dev.amt.app.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.SoundServers;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What only a process of its own can show: signals, and the sound card. */
class LiveProcessTest extends ProcessFixture {
  /**
   * By SIGTERM, which takes the same way: a build in the background makes its children ignore
   * SIGINT.
   */
  @Test
  void theTakeSurvivesASignalInTheMiddleOfANote() throws Exception {
    Path take = folder.resolve("take.mid");
    Process amt = start(amt("live", "--input", "-", "--record", take.toString()));
    List<Note> notes = List.of(new Note(0.2, 0.5, 60, 90), new Note(0.7, 9, 67, 90));
    byte[] wav =
        TestRecordings.floatWav(TestRecordings.render(notes, 1.1, 440), TestRecordings.RATE, 1);
    ByteBuffer.wrap(wav).putInt(40, -1);
    amt.getOutputStream().write(wav);
    amt.getOutputStream().flush();
    assertTrue(amt.inputReader().lines().anyMatch(line -> line.contains("on\tG4")));
    // Process.destroy would close the pipes too.
    assertTrue(amt.toHandle().destroy());
    amt.waitFor();
    assertEquals(List.of(60, 67), NoteFiles.read(take).stream().map(Note::pitch).toList());
    assertTrue(errors().contains("2 notes"), errors());
  }

  @Test
  void listenPlaysTheNotes() throws Exception {
    SoundServers.require();
    Path heard = folder.resolve("heard.raw");
    Process recorder =
        start(
            new ProcessBuilder("parec", "--format=s16be", "--latency-msec=50")
                .redirectOutput(heard.toFile()));
    Path wav = TestRecordings.tune(folder.resolve("tune.wav"));
    assertEquals(
        0, start(amt("live", "--input", wav.toString(), "--listen", "-q")).waitFor(), errors());
    recorder.destroy();
    recorder.waitFor();
    ByteBuffer sound = ByteBuffer.wrap(Files.readAllBytes(heard));
    assertTrue(IntStream.range(0, sound.limit() / 2).anyMatch(i -> sound.getShort(2 * i) > 300));
  }
}
