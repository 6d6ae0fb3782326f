package dev.amt.app.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.engine.Note;
import dev.amt.engine.Transcriber;
import dev.amt.io.TestRecordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  @TempDir Path corpus;

  private void single(String name, int key) {
    TestRecordings.wav(
        corpus.resolve(name),
        TestRecordings.render(List.of(new Note(0.2, 0.7, key, 90)), 0.9, 440));
  }

  @Test
  void scoresEachFolderByTheMeanOfItsFiles() throws IOException {
    TestRecordings.tune(corpus.resolve("tunes/a.wav"));
    TestRecordings.tune(corpus.resolve("tunes/b.wav"));
    TestRecordings.tune(corpus.resolve("tunes/unlabelled.wav"));
    Files.writeString(
        corpus.resolve("tunes/a.tsv"), "0.3 0.65 60\n0.7 1.05 64\n1.1 1.45 67\n1.5 1.85 62");
    Files.writeString(corpus.resolve("tunes/b.tsv"), "0.3 0.65 60\n0.7 1.05 65");
    Run run = Run.amt("evaluate", corpus);
    List<String> lines = run.assertSucceeded().replaceAll(" +", " ").lines().toList();
    assertEquals("method folder files P R F1 P+off R+off F1+off frame F1 speed", lines.get(0));
    assertTrue(lines.get(1).startsWith("network tunes 2 62.5 75.0 66.7 "), lines.get(1));
    assertTrue(run.err().contains("unlabelled.wav: left out"), run.err());
    assertTrue(
        Run.amt("evaluate", corpus, "--json", "--per-file")
            .assertSucceeded()
            .contains("\"f1\" : 33.3"));
  }

  @Test
  void liveNotesAreTimedByTheirArrival() throws IOException {
    TestRecordings.tune(corpus.resolve("a.wav"));
    Files.writeString(
        corpus.resolve("a.tsv"), "0.3 0.65 60\n0.7 1.05 64\n1.1 1.45 67\n1.5 1.85 62");
    double usual = medianDelay();
    assertTrue(usual > 10 && usual < 150, usual + " ms");
    // Each note-on waits until the note has lasted so long.
    double waited = medianDelay("--min-duration=0.12");
    assertTrue(waited > Math.max(usual, 120), waited + " ms");
  }

  private double medianDelay(Object... options) {
    String table =
        Run.amt(
                Stream.concat(Stream.of("evaluate", corpus, "--live"), Stream.of(options))
                    .toArray())
            .assertSucceeded();
    List<String[]> rows = table.lines().map(line -> line.split(" {2,}", -1)).toList();
    assertEquals(
        List.of("F1", "prompt", "median ms", "95% ms"), List.of(rows.get(0)).subList(5, 9));
    assertEquals("100.0", rows.get(1)[5]);
    return Double.parseDouble(rows.get(1)[7]);
  }

  @Test
  void scoresSingleNotesAndWritesTheirConfusion() throws IOException {
    single("060_guitar.wav", 60);
    single("060_guitar_high.wav", 67);
    TestRecordings.wav(corpus.resolve("067.wav"), new float[4000]);
    Path matrix = corpus.resolve("confusion.csv");
    String table = Run.amt("evaluate", corpus, "--confusion", matrix).assertSucceeded();
    assertTrue(table.matches("(?s).* right +clean +family .* 3 +33\\.3 +33\\.3 .*"), table);
    assertEquals(
        "method,played,C4,G4,none\nnetwork,C4,1,1,0\nnetwork,G4,0,0,1\n", Files.readString(matrix));
  }

  @Test
  void comparesAllMethodsInOneTable() {
    single("060.wav", 60);
    String table = Run.amt("evaluate", corpus, "--method", "all").assertSucceeded();
    assertEquals(
        Transcriber.methods(),
        table.lines().skip(1).map(line -> line.substring(0, line.indexOf(' '))).toList());
  }

  @Test
  void anUnreadableRecordingScoresZeroAndFailsTheRun() throws IOException {
    single("060.wav", 60);
    Files.writeString(corpus.resolve("061.wav"), "");
    Run run = Run.amt("evaluate", corpus);
    run.assertFailed("061.wav", "empty");
    assertTrue(run.out().contains(" 50.0 "), run.out());
  }

  @Test
  void saysWhatIsWrongWithTheCorpus() throws IOException {
    Run.amt("evaluate", corpus.resolve("missing")).assertFailed("no such folder");
    Run.amt("evaluate", corpus).assertFailed("NAME.tsv");
    single("a.wav", 60);
    Files.writeString(corpus.resolve("a.tsv"), "0 1 60\noops");
    Run.amt("evaluate", corpus).assertFailed("a.tsv", "line 2");
  }
}
