package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.io.FileTranscriber;
import dev.amt.io.TestRecordings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.ProjectNote;
import dev.amt.io.project.RecordingLink;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.Songs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends EditorFixture {
  /** A project whose recording is gone, which is quick to open. */
  private Path orphan() {
    Path project = folder.resolve("sub/band.amt");
    ProjectFile.write(
        Project.of(Songs.band(1, 7), Settings.defaults())
            .withRecording(
                Optional.of(new RecordingLink(folder.resolve("gone.wav"), 1, OptionalInt.empty()))),
        project);
    return project;
  }

  @Test
  void aProjectOpensWithoutItsRecordingWhichIsThenFound() throws Exception {
    Path project = orphan();
    drop(project);
    assertEquals(ProjectFile.read(project).notes(), project().notes());
    assertTrue(problem().contains("gone.wav"), problem());
    screenshot("Band");

    Path song = song();
    click(file, "Remedy");
    dialog("Find the recording");
    enter(song.toString());
    Ui.await("the new link", () -> open().saver().hasChanges());
    settle();
    assertEquals("", problem());
    assertEquals(ProjectFile.read(project).notes(), project().notes());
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
        List.of(60, 64, 67, 62),
        project().notes().stream().map(ProjectNote::pitch).distinct().toList());

    press("ctrl S");
    dialog("Save the project");
    enter(folder.resolve("played").toString());
    Ui.await("the file", () -> file.documentName().equals("played.amt"));
    Path audio = ProjectFile.read(folder.resolve("played.amt")).recording().orElseThrow().file();
    assertEquals(folder.resolve("played-2.wav"), audio, "the file that was there is kept");
    assertEquals(
        project().performance().transcription().notes().size(),
        FileTranscriber.transcribe(audio, Settings.defaults(), warning -> {})
            .transcription()
            .notes()
            .size());
  }
}
