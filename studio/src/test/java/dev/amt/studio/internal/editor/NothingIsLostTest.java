package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Key;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileTranscriber;
import dev.amt.io.TestRecordings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.Songs;
import dev.amt.studio.internal.files.UnsavedWork;
import dev.amt.studio.internal.session.OpenProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsLostTest extends EditorFixture {
  /** A project whose recording is gone, which is quick to open. */
  private Path orphan() {
    Path project = folder.resolve("sub/band.amt");
    ProjectFile.write(
        Project.of(Songs.band(1, 7), Settings.defaults())
            .withRecording(
                Optional.of(new RecordingLink(folder.resolve("gone.wav"), 1, Optional.empty()))),
        project);
    return project;
  }

  @Test
  void aProjectOpensWithoutItsRecordingWhichIsThenFound() throws Exception {
    Path project = orphan();
    drop(project);
    assertEquals(
        ProjectFile.read(project).performance().tracks(), project().performance().tracks());
    assertTrue(problem().contains("gone.wav"), problem());
    screenshot("Band");

    Path song = song();
    click(file, "Remedy");
    dialog("Find the recording");
    enter(song.toString());
    Ui.await("the new link", () -> open().saver().hasChanges());
    settle();
    assertEquals("", problem());
    assertEquals(
        ProjectFile.read(project).performance().tracks(), project().performance().tracks());
    press("ctrl S");
    settle();
    assertEquals(song, ProjectFile.read(project).recording().orElseThrow().file());
  }

  @Test
  void closingAsksAndASaveThatFailsLeavesTheWindowOpen() throws Exception {
    Path project = orphan();
    drop(project);
    press("ctrl A", "UP", "ctrl Q");
    Project edited = project();
    answer("Unsaved changes", "Cancel");
    settle();

    Path aside = Files.move(project.getParent(), folder.resolve("aside"));
    Files.writeString(project.getParent(), "a file where the folder was");
    press("ctrl Q");
    answer("Unsaved changes", "Save");
    Ui.await("the error", () -> problem(file).contains("band.amt: cannot be written"));
    assertEquals(edited, project());

    Files.move(aside, project.getParent(), StandardCopyOption.REPLACE_EXISTING);
    settle();
    click(file, "Remedy");
    dialog("Save the project");
    enter(folder.resolve("elsewhere").toString());
    Ui.await("the other file", () -> file.documentName().equals("elsewhere.amt"));
    settle();
    assertEquals("", problem());
    press("DOWN", "UP", "ctrl Q");
    answer("Unsaved changes", "Save");
    Ui.await("the window to close", () -> !window.isDisplayable());
    assertEquals(edited, ProjectFile.read(folder.resolve("elsewhere.amt")));
    assertEquals(List.of(), UnsavedWork.abandoned(home));
  }

  @Test
  void theNextStartOffersUnsavedWork() throws Exception {
    Path project = orphan();
    byte[] stored = Files.readAllBytes(project);
    drop(project);
    press("ctrl A", "DOWN");
    Project edited = project();
    Ui.await("the changes to be kept", () -> open().saver().isSettled());
    assertEquals(List.of(), UnsavedWork.abandoned(home), "it is not abandoned while it is open");

    killAndRestart();
    dialog("Unsaved work");
    screenshot("Recover");
    answer("Unsaved work", "Recover");
    awaitDocument();

    assertEquals(edited, project());
    assertEquals("band.amt •", label("Title"));
    assertArrayEquals(stored, Files.readAllBytes(project));
    press("ctrl Q");
    answer("Unsaved changes", "Don't save");
    Ui.await("the window to close", () -> !window.isDisplayable());
    assertEquals(List.of(), UnsavedWork.abandoned(home));
  }

  /** As another window would. */
  private static Project changeOnDisk(Path project, String key) {
    Performance old = ProjectFile.read(project).performance();
    Project theirs =
        ProjectFile.read(project)
            .withPerformance(old.withTimeline(old.timeline().withKey(Key.parse(key))));
    ProjectFile.write(theirs, project);
    return theirs;
  }

  @Test
  void savingOverAFileThatChangedAsksAndCanKeepBoth() throws Exception {
    Path project = orphan();
    drop(project);
    press("ctrl A", "UP", "ctrl S");
    settle();
    assertEquals(project(), ProjectFile.read(project), "nobody asks while it is unchanged");
    Project theirs = changeOnDisk(project, "F#");

    press("UP", "ctrl S");
    dialog("The file has changed");
    screenshot("Changed");
    answer("The file has changed", "Cancel");
    settle();
    assertEquals("band.amt •", label("Title"));

    press("ctrl S");
    answer("The file has changed", "Keep both");
    Ui.await("the other file", () -> file.documentName().equals("band-2.amt"));
    settle();
    Path mine = project.resolveSibling("band-2.amt");
    assertEquals(theirs, ProjectFile.read(project));
    assertEquals(project(), ProjectFile.read(mine));

    changeOnDisk(mine, "Db");
    press("UP");
    Project edited = project();
    press("ctrl Q");
    answer("Unsaved changes", "Save");
    answer("The file has changed", "Replace");
    Ui.await("the window to close", () -> !window.isDisplayable());
    assertEquals(edited, ProjectFile.read(mine));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void recoveredWorkAsksOnlyIfTheFileWasSavedSince(boolean savedSince) throws Exception {
    Path project = orphan();
    drop(project);
    press("ctrl A", "DOWN");
    Project edited = project();
    Ui.await("the changes to be kept", () -> open().saver().isSettled());
    Project expected = savedSince ? changeOnDisk(project, "F#") : edited;

    killAndRestart();
    answer("Unsaved work", "Recover");
    awaitDocument();
    press("ctrl S");
    if (savedSince) {
      answer("The file has changed", "Keep both");
    }

    String name = savedSince ? "band-2.amt" : "band.amt";
    Ui.await("the file", () -> file.documentName().equals(name));
    assertEquals(edited, ProjectFile.read(project.resolveSibling(name)));
    assertEquals(expected, ProjectFile.read(project));
  }

  private Path transcribed(Path song, Excerpt excerpt) {
    Performance heard =
        FileTranscriber.transcribe(
            AudioSource.open(song, excerpt, warning -> {}, done -> {}), Settings.defaults(), 1);
    Path project = folder.resolve("song.amt");
    ProjectFile.write(
        Project.of(heard, Settings.defaults())
            .withRecording(Optional.of(RecordingLink.to(song)))
            .withExcerpt(excerpt),
        project);
    return project;
  }

  @Test
  void aNewDecodingStaysInTheExcerpt() throws Exception {
    drop(transcribed(song(), new Excerpt(2.45, 4.45, OptionalInt.empty())));
    assertEquals("", problem());

    Ui.run(() -> open().decoding().tune("Sensitivity", old -> old.withSensitivity(0.6)));
    settle();

    screenshot("Excerpt");
    assertEquals(0.6, project().settings().sensitivity());
    for (int beat = 4; beat < 8; beat++) {
      noteAt(0.5 + beat / 2.0, TUNE.get(beat));
    }
    List<EditorNote> all = new ArrayList<>(notes());
    all.addAll(Ui.get(() -> open().workspace().suggestions().candidates().all()));
    assertEquals(
        List.of(),
        all.stream().filter(note -> note.onset() < 2.45 || note.onset() > 4.45).toList());
    assertEquals(4.45, project().performance().durationSeconds(), 0.01);
  }

  @Test
  void anotherRecordingOfTheSameSizeIsNotUsedUnasked() throws Exception {
    Path song = song();
    Path project = transcribed(song, Excerpt.WHOLE);
    long size = Files.size(song);
    assertEquals(
        size,
        Files.size(TestRecordings.wav(song, TestRecordings.render(TestRecordings.TUNE, 7, 440))));

    drop(project);
    screenshot("Replaced");
    assertTrue(problem().contains("song.wav is not the file"), problem());
    assertFalse(Ui.get(() -> open().decoding().hasRecording()));

    click(file, "Remedy");
    Ui.await("the recording", () -> open().decoding().hasRecording());
    settle();
    press("ctrl S");
    settle();
    assertEquals(Optional.of(RecordingLink.to(song)), ProjectFile.read(project).recording());
  }

  @Test
  void aBadFileOrACancelLeavesTheOpenDocument() throws Exception {
    Path project = orphan();
    drop(project);
    OpenProject before = Ui.get(this::open);

    drop(Files.writeString(folder.resolve("letter.wav"), "Dear Sir or Madam"));
    assertTrue(problem().contains("letter.wav"));
    drop(
        Files.writeString(folder.resolve("new.amt"), "{\"format\":\"amt-project\",\"version\":9}"));
    assertTrue(problem().contains("new.amt: the project is of version 9"), problem());

    // In one turn of Swing's thread, so that no result can come between.
    Ui.run(
        () -> {
          file.open(project);
          AbstractButton cancel = Ui.find(file, AbstractButton.class, "Cancel");
          assertTrue(cancel.isVisible());
          cancel.doClick(0);
        });
    settle();
    assertEquals(before, Ui.get(this::open));
    assertEquals("", problem());
  }

  @Test
  void aTakeIsRecordedEditedAndSavedWithItsAudio() throws Exception {
    Path tune = TestRecordings.tune(folder.resolve("played.wav"));
    click(window, "Record a take");
    Ui.await(
        "the take",
        () -> Ui.all(file, JLabel.class).anyMatch(label -> label.getText().contains("Recording")));
    assertEquals(0, new ProcessBuilder("paplay", tune.toString()).start().waitFor());
    screenshot("Take");
    click(file, "Stop and edit");
    awaitDocument();
    // A busy machine may put a gap into the sound, and so strike a note twice.
    assertEquals(
        List.of(60, 64, 67, 62), notes().stream().map(EditorNote::pitch).distinct().toList());

    press("ctrl S");
    dialog("Save the project");
    enter(folder.resolve("played").toString());
    Ui.await("the file", () -> file.documentName().equals("played.amt"));
    Path audio = ProjectFile.read(folder.resolve("played.amt")).recording().orElseThrow().file();
    assertEquals(folder.resolve("played-2.wav"), audio, "the file that was there is kept");
    assertEquals(
        project().performance().notes().size(),
        FileTranscriber.transcribe(audio, Settings.defaults(), warning -> {}).notes().size());
  }
}
