package dev.amt.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.io.project.Passage;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.TrackEdits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files the commands keep, and which they replace. */
class NoWorkIsLostTest {
  private static final String OWN = "the user's own";

  @TempDir Path folder;
  private Path take;

  @BeforeEach
  void record() {
    take = TestRecordings.tune(at("take.wav"));
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  /** In the words, a name with a dot is in the folder. */
  private Run amt(String words) {
    return Run.amt(Stream.of(words.split(" ", -1)).map(w -> w.contains(".") ? at(w) : w).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "take.mid, transcribe take.wav",
    "take.mid, transcribe take.wav -o .",
    "take.txt, transcribe . --format text",
    "take.csv, transcribe take.wav --format csv",
    "take.json, transcribe take.wav --format json",
    "take.amt, transcribe take.wav --format project",
    "take.musicxml, score take.wav",
    "take.json, score take.wav --format json",
    "take.mid, score . --format mid",
    "take-roll.png, plot take.wav",
    "take-check.wav, check take.wav -o .",
    "take.profile, learn take.wav C4 E4 G4 D4",
    "old.mid, live -q --input take.wav --record old.mid"
  })
  void anotherFileIsKeptUntilOverwriteAndTheSameOneIsNoError(String name, String command)
      throws IOException {
    Files.writeString(at(name), OWN);

    amt(command).assertFailed(name, "--overwrite");
    assertEquals(OWN, Files.readString(at(name)));

    amt(command + " --overwrite").assertSucceeded();
    byte[] written = Files.readAllBytes(at(name));
    assertNotEquals(OWN, new String(written, ISO_8859_1));

    amt(command).assertSucceeded();
    assertArrayEquals(written, Files.readAllBytes(at(name)));
  }

  @Test
  void engravingTheSamePdfAgainIsNoError() throws IOException {
    Files.writeString(at("a.csv"), "0,0.5,60\n0.5,1,64\n1,2,67\n");
    Run first = amt("score a.csv --format pdf");
    assumeTrue(first.status() == 0 || "true".equals(System.getenv("CI")), first.err());

    amt("score a.csv --format pdf").assertSucceeded();
    amt("score a.csv --format pdf --title Other").assertFailed("a.pdf", "--overwrite");
  }

  @Test
  void anOutputOfOtherSettingsIsKeptUnlessItIsNamed() throws IOException {
    amt("transcribe take.wav --range E4-G4").assertSucceeded();

    amt("transcribe take.wav").assertFailed("take.mid", "differs", "--overwrite");
    assertEquals(2, NoteFiles.read(at("take.mid")).size());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }

    amt("transcribe take.wav -o take.mid").assertSucceeded();
    assertEquals(4, NoteFiles.read(at("take.mid")).size());
  }

  @Test
  void aSequencersFileIsRefusedBeforeTheRecordingIsReadAndTheBatchGoesOn() throws Exception {
    Files.writeString(at("a.wav"), "never read");
    MidiSystem.write(new Sequence(Sequence.PPQ, 480, 1), 1, at("a.mid").toFile());

    Run run = amt("transcribe .");

    run.assertFailed("a.mid", "--overwrite");
    assertTrue(run.out().contains("1 written, 1 failed"), run.out());
    TestRecordings.assertNotes(TestRecordings.TUNE, NoteFiles.read(at("take.mid")));
  }

  @Test
  void aNamedProjectIsReplacedOnlyWhileItHasNoEdits() throws IOException {
    amt("transcribe take.wav --range E4-G4 -o take.amt").assertSucceeded();
    amt("transcribe take.wav -o take.amt").assertSucceeded();
    Project heard = ProjectFile.read(at("take.amt"));
    Performance played = heard.performance();
    List<Note> first = played.notes().subList(0, 1);
    Function<TrackEdits, Project> with =
        edits -> heard.withEdits(played, Map.of(played.tracks().get(0).name(), edits));

    for (Project edited :
        List.of(
            with.apply(new TrackEdits(first, List.of(), List.of())),
            with.apply(new TrackEdits(List.of(), first, List.of())),
            with.apply(
                new TrackEdits(List.of(), List.of(), List.of(new Passage(0, 1, 0.5, 40, 60)))),
            heard.withPerformance(
                played.withTimeline(played.timeline().withKey(Key.parse("D")))))) {
      ProjectFile.write(edited, at("take.amt"));
      amt("transcribe take.wav -o take.amt").assertFailed("take.amt", "edits", "--overwrite");
      amt("plot take.wav -o take.amt").assertFailed("take.amt", "edits");
      assertEquals(edited, ProjectFile.read(at("take.amt")));
    }
    Files.writeString(at("take.amt"), "{\"format\":\"amt-project\",\"version\":99}");
    amt("transcribe take.wav -o take.amt").assertFailed("take.amt", "--overwrite");

    amt("transcribe take.wav -o take.amt --overwrite").assertSucceeded();
    assertEquals(heard, ProjectFile.read(at("take.amt")));
  }

  @Test
  void anEarlierTakeIsRefusedBeforeAnythingIsPlayed() throws IOException {
    amt("transcribe take.wav -o old.mid").assertSucceeded();
    byte[] old = Files.readAllBytes(at("old.mid"));

    amt("live --record old.mid").assertFailed("old.mid", "earlier take", "--overwrite");

    assertArrayEquals(old, Files.readAllBytes(at("old.mid")));
  }

  @Test
  void aTakeIsKeptInEveryCommandThoughItIsNamed() throws IOException {
    amt("live -q --input take.wav --record first.mid").assertSucceeded();
    byte[] played = Files.readAllBytes(at("first.mid"));
    for (String command :
        List.of(
            "transcribe take.wav -o x.mid",
            "transcribe take.wav --format csv -o x.csv",
            "score take.wav -o x.mid",
            "plot take.wav -o x.png",
            "check take.wav -o x.wav",
            "learn take.wav C4 E4 G4 D4 -o x.profile")) {
      String name = command.substring(command.lastIndexOf(' ') + 1);
      Files.write(at(name), played);
      amt(command).assertFailed(name, "earlier take", "--overwrite");
      assertArrayEquals(played, Files.readAllBytes(at(name)));
    }
    // What is made of a take is no take.
    amt("score first.mid -o x.mid --overwrite").assertSucceeded();
    amt("transcribe take.wav -o x.mid").assertSucceeded();
  }

  @Test
  void skippingAndOverwritingExcludeEachOther() {
    amt("transcribe take.wav --skip-existing --overwrite").assertFailed("only one");
  }

  @Test
  void inAFolderAProjectIsScoredInPlaceOfItsRecording() throws IOException {
    amt("transcribe take.wav --format project").assertSucceeded();
    Project heard = ProjectFile.read(at("take.amt"));
    ProjectFile.write(
        heard.withPerformance(Performance.of(heard.performance().notes().subList(2, 3))),
        at("take.amt"));
    Files.copy(take, at("other.wav"));

    assertTrue(amt("score .").assertSucceeded().contains("2 written"));

    String page = Files.readString(at("take.musicxml"));
    assertTrue(page.contains("<step>G</step>") && !page.contains("<step>E</step>"));
    assertTrue(Files.readString(at("other.musicxml")).contains("<step>E</step>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv | ''",
        "a.txt | ' '",
        "a.tsv | # a comment",
        "a.csv | onset,offset,pitch",
        "a.json | ''",
        "a.json | {\"notes\":[]}",
        "a.mid | ''",
        "a.amt | ''"
      })
  void aFileWithoutNotesGivesNoScore(String name, String content) throws IOException {
    Files.writeString(at(name), content);

    amt("score " + name).assertFailed(name);

    assertFalse(Files.exists(at("a.musicxml")));
  }
}
