package dev.amt.app.transcribe;

import static dev.amt.io.TestRecordings.TUNE;
import static dev.amt.io.TestRecordings.assertNotes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.io.Excerpt;
import dev.amt.io.MidiMessages;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranscribeCommandTest {
  @TempDir Path folder;

  private Path at(String name) {
    return folder.resolve(name);
  }

  private Path silence(String name) {
    return TestRecordings.wav(at(name), new float[4000]);
  }

  @Test
  void writesMidiBesideTheInputAndSumsItUp() {
    String out = Run.amt("transcribe", TestRecordings.tune(at("a.wav"))).assertSucceeded();
    assertNotes(TUNE, NoteFiles.read(at("a.mid")));
    assertTrue(
        out.matches(".*a\\.wav -> .*a\\.mid: 4 notes in 2\\.2 s, A4 = 4\\d\\d\\.\\d Hz, \\w+\\R"),
        out);
  }

  @Test
  void theExtensionPicksTheFormatUnlessOneIsNamed() throws IOException {
    Path input = silence("a.wav");
    Run.amt("transcribe", input, "-o", at("new/b.CSV")).assertSucceeded();
    assertTrue(Files.readString(at("new/b.CSV")).startsWith("onset_seconds,"));
    Run.amt("transcribe", input, "-o", at("b.dat"), "--format", "json").assertSucceeded();
    assertTrue(Files.readString(at("b.dat")).startsWith("{"));
    Run.amt("transcribe", input, "-o", at("v1.2"), "--format", "text").assertSucceeded();
    assertTrue(Files.exists(at("v1.2/a.txt")));
  }

  @Test
  void aProjectKnowsItsRecordingAndOtherCommandsReadIt() throws IOException {
    Path input = TestRecordings.tune(at("a.wav"));
    Run.amt("transcribe", input, "--format", "project", "--preset", "piano", "-o", at("sub/p.amt"))
        .assertSucceeded();
    Project project = ProjectFile.read(at("sub/p.amt"));
    assertEquals(input, project.recording().orElseThrow().file());
    assertEquals(Preset.PIANO, project.settings().preset());
    assertNotes(TUNE, NoteFiles.read(at("sub/p.amt")));

    ProjectFile.write(
        project.withPerformance(Performance.of(project.performance().notes().subList(2, 3))),
        at("a.amt"));
    Run.amt("score", at("a.amt")).assertSucceeded();
    String page = Files.readString(at("a.musicxml"));
    assertTrue(page.contains("<step>G</step>") && !page.contains("<step>E</step>"));
  }

  @Test
  void aProjectKeepsItsExcerptAndNoPathOfThisMachine() throws IOException {
    Path input = TestRecordings.tune(at("a.wav"));
    Run.amt("transcribe", input, "--start", 0.66, "--end", 1.47, "--channel", 1, "-o", at("a.amt"))
        .assertSucceeded();

    Project project = ProjectFile.read(at("a.amt"));
    assertEquals(new Excerpt(0.66, 1.47, OptionalInt.of(0)), project.excerpt());
    assertEquals(Optional.of(RecordingLink.to(input)), project.recording());
    assertFalse(Files.readString(at("a.amt")).contains(folder.getFileName().toString()));
  }

  @Test
  void silenceGivesAValidEmptyFile() {
    assertTrue(Run.amt("transcribe", silence("a.wav")).assertSucceeded().contains("no notes"));
    assertEquals(List.of(), NoteFiles.read(at("a.mid")));
  }

  @Test
  void aPartThatIsNotPlayedIsNamedAsTheReasonForNoNotes() {
    Run run = Run.amt("transcribe", TestRecordings.tune(at("a.wav")), "--part", "drums");
    run.assertSucceeded();
    assertTrue(run.err().contains("it has sound, but no drums"), run.err());
  }

  @Test
  void keepsAnEightyMillisecondNote() {
    List<Note> note = List.of(new Note(0.3, 0.38, 67, 100));
    Run.amt("transcribe", TestRecordings.wav(at("a.wav"), TestRecordings.render(note, 1, 440)))
        .assertSucceeded();
    assertNotes(note, NoteFiles.read(at("a.mid")));
  }

  @ParameterizedTest
  @ValueSource(ints = {432, 448})
  void reportsTheTuning(int hertz) {
    Path input =
        TestRecordings.wav(
            at("a.wav"), TestRecordings.render(TUNE, TestRecordings.TUNE_SECONDS, hertz));
    Matcher tuning =
        Pattern.compile("A4 = (\\S+)").matcher(Run.amt("transcribe", input).assertSucceeded());
    assertTrue(tuning.find());
    assertEquals(hertz, Double.parseDouble(tuning.group(1)), 2);
    assertNotes(TUNE, NoteFiles.read(at("a.mid")));
  }

  @Test
  void anExcerptKeepsItsTimesInTheRecording() {
    Run.amt("transcribe", TestRecordings.tune(at("a.wav")), "--start", "0:00.66", "--end", "1,47")
        .assertSucceeded();
    assertNotes(TUNE.subList(1, 3), NoteFiles.read(at("a.mid")));
  }

  @Test
  void optionsReachTheEngine() {
    Run.amt("transcribe", TestRecordings.tune(at("a.wav")), "--range", "E4-G4").assertSucceeded();
    assertNotes(TUNE.subList(1, 3), NoteFiles.read(at("a.mid")));
  }

  @Test
  void thePlayersSettingsReachTheFile() {
    Run.amt(
            "transcribe",
            TestRecordings.tune(at("a.wav")),
            "--preset=bass",
            "--scale=C,D,F,G",
            "--transpose=-12",
            "--bends=on",
            "--expression=2",
            "--midi-channel=5")
        .assertSucceeded();
    assertEquals(
        List.of(48, 53, 55, 50), NoteFiles.read(at("a.mid")).stream().map(Note::pitch).toList());
    Set<String> sent = new HashSet<>();
    MidiMessages.replay(
        at("a.mid"),
        (status, data1, data2, seconds) -> {
          assertEquals(4, status % 16);
          sent.add(Integer.toHexString(status) + " " + data1);
        });
    // The bass, the expression, and the range of the bends.
    assertTrue(sent.containsAll(Set.of("c4 33", "b4 2", "b4 101")), sent.toString());
  }

  @Test
  void threadsDoNotChangeTheFile() throws IOException {
    Path input = TestRecordings.tune(at("a.wav"));
    Run.amt("transcribe", input, "--threads", 1, "-o", at("1.mid")).assertSucceeded();
    Run.amt("transcribe", input, "--threads", 3, "-o", at("3.mid")).assertSucceeded();
    assertArrayEquals(Files.readAllBytes(at("1.mid")), Files.readAllBytes(at("3.mid")));
  }

  @Test
  void aDamagedFileGivesItsNotesAndWarnings() {
    float[] samples = TestRecordings.render(TUNE, TestRecordings.TUNE_SECONDS, 440);
    samples[100] = Float.NaN;
    byte[] whole = TestRecordings.floatWav(samples, TestRecordings.RATE, 1);
    Run run =
        Run.amt(
            "transcribe",
            TestRecordings.write(at("a.wav"), Arrays.copyOf(whole, whole.length * 2 / 3)));
    run.assertSucceeded();
    assertTrue(
        run.err().matches("amt: warning: .*cut short.*\\Ramt: warning: .*NaN.*\\R"), run.err());
    assertNotes(TUNE.subList(0, 3), NoteFiles.read(at("a.mid")));
  }

  @Test
  void aBadInputGetsOneLineAndLeavesTheOldOutput() throws IOException {
    Path input = at("a.mp3");
    Files.writeString(at("a.mid"), "old");
    Run.amt("transcribe", "--overwrite", input).assertFailed("a.mp3", "no such file");
    Run.amt("transcribe", "--overwrite", Files.writeString(input, ""))
        .assertFailed("a.mp3", "empty");
    Run.amt("transcribe", "--overwrite", Files.writeString(input, "<html>404</html>"))
        .assertFailed("a.mp3", "not a recording");
    Run.amt("transcribe", "--overwrite", Files.writeString(input, "MThd\0\0\0\6"))
        .assertFailed("a.mp3", "MIDI");
    byte[] noise = new byte[50_000];
    new Random(1).nextBytes(noise);
    Run.amt("transcribe", "--overwrite", Files.write(input, noise)).assertFailed("a.mp3");
    assertEquals("old", Files.readString(at("a.mid")));
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path input = silence("a.mid");
    byte[] before = Files.readAllBytes(input);
    Run.amt("transcribe", input).assertFailed("is an input");
    Run.amt("transcribe", input, "-o", input, "--skip-existing").assertFailed("is an input");
    Run.amt("transcribe", silence("a.wav"), input, "-o", folder).assertSucceeded();
    assertTrue(NoteFiles.isMidi(at("a.wav.mid")));
    assertArrayEquals(before, Files.readAllBytes(input));
  }

  @Test
  void aBatchMirrorsFoldersGoesOnAfterAFailureAndResumes() throws IOException {
    silence("in/a.wav");
    silence("in/a.FLAC");
    silence("in/deep/er/b.wav");
    Files.writeString(at("in/._a.wav"), "resource fork");
    Files.writeString(at("in/notes.txt"), "not for us");
    Files.writeString(at("in/0-bad.mp3"), "");
    Run first = Run.amt("transcribe", at("in"), "-o", at("out"), "--threads", 2);
    assertEquals(1, first.status());
    assertTrue(first.err().contains("0-bad.mp3: the file is empty"), first.err());
    assertTrue(first.out().contains("3 written, 1 failed"), first.out());
    for (String name : List.of("a.wav.mid", "a.FLAC.mid", "deep/er/b.mid")) {
      assertTrue(NoteFiles.isMidi(at("out/" + name)), name);
    }
    assertFalse(Files.exists(at("out/0-bad.mid")));

    silence("in/0-bad.mp3");
    Files.writeString(at("out/a.wav.mid"), "edited");
    String second =
        Run.amt("transcribe", at("in"), "-o", at("out"), "--skip-existing").assertSucceeded();
    assertTrue(second.contains("1 written, 3 already there"), second);
    assertEquals("edited", Files.readString(at("out/a.wav.mid")));
  }

  @Test
  void aFolderWithoutRecordingsIsAnError() {
    Run.amt("transcribe", folder).assertFailed("no recordings");
  }
}
