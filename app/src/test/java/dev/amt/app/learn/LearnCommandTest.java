package dev.amt.app.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.engine.Transcriber;
import dev.amt.engine.profile.InstrumentProfile;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnCommandTest {
  private static final float[] SAMPLES =
      TestRecordings.render(TestRecordings.TUNE, TestRecordings.TUNE_SECONDS, 440);

  @TempDir Path folder;
  private Path tune;
  private Path profile;

  @BeforeEach
  void record() {
    tune = TestRecordings.wav(folder.resolve("tune.wav"), SAMPLES);
    profile = folder.resolve("tune.profile");
  }

  @Test
  void learnsFromNamesAndTranscribesWithTheProfile() {
    Run run = Run.amt("learn", tune, "c4,", "E4", "g", "4", "D4");
    assertTrue(run.assertSucceeded().contains("learned C4 D4 E4 G4"), run.out());
    assertEquals("", run.err());
    Path midi = folder.resolve("out.mid");
    Run.amt("transcribe", tune, "--profile", profile, "-o", midi).assertSucceeded();
    TestRecordings.assertNotes(TestRecordings.TUNE, NoteFiles.read(midi));
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.mid", "notes.csv"})
  void learnsFromAFileOfTimedNotes(String name) throws IOException {
    Path notes = folder.resolve(name);
    Run.amt("transcribe", tune, "--method", "acf", "-o", notes).assertSucceeded();
    Run.amt("learn", tune, notes).assertSucceeded();
    assertEquals(List.of(60, 62, 64, 67), InstrumentProfile.read(profile).pitches());
    Run.amt("learn", tune, notes, "--start", "1", "--overwrite").assertSucceeded();
    assertEquals(List.of(62, 67), InstrumentProfile.read(profile).pitches());
  }

  @Test
  void learnsFromNamesInATextFile() throws IOException {
    Path names =
        Files.writeString(
            folder.resolve("names.txt"), "C4\r\nE4\r\nG4\r\nD4\r\n", StandardCharsets.UTF_16);
    Run.amt("learn", tune, names).assertSucceeded();
    assertEquals(List.of(60, 62, 64, 67), InstrumentProfile.read(profile).pitches());
    Run.amt("learn", tune, names, "-o", names).assertFailed("names.txt", "input");
  }

  @Test
  void badInputGivesOneLineAndNoProfile() {
    Run.amt("learn", tune, "C4", "X4").assertFailed("x4", "not a note");
    Run.amt("learn", tune, "C4..C5").assertFailed("tune.wav", "heard 4 notes", "13");
    Run.amt("learn", tune, folder.resolve("none.mid")).assertFailed("none.mid", "no such file");
    Run.amt("learn", tune, tune).assertFailed("tune.wav", "not a MIDI file or a list of notes");
    Run.amt("learn", folder.resolve("none.wav"), "C4").assertFailed("none.wav");
    Run.amt("transcribe", tune, "--profile", tune)
        .assertFailed("tune.wav", "not an instrument profile");
    assertFalse(Files.exists(profile));
  }

  @Test
  void listsMethodsAndTheirOptions() {
    String list = Run.amt("methods").assertSucceeded();
    Transcriber.methods().forEach(method -> assertTrue(list.contains(method + " "), method));
    assertTrue(
        Run.amt("methods", "HPS").assertSucceeded().contains("harmonics=6 (whole, 1 to 16)"));
    Run.amt("methods", "yin").assertFailed("yin", "hps");
    Run.amt("transcribe", tune, "--method", "hps", "--option", "harmonic=3")
        .assertFailed("harmonic", "frame");
  }
}
