package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.io.Excerpt;
import dev.amt.io.NoteFiles;
import dev.amt.io.project.Project;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.Songs;
import dev.amt.studio.internal.document.TrackId;
import java.awt.Component;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** What somebody meets who has not read the manual. */
class NewcomerTest extends EditorFixture {
  private Path midi() {
    Path midi = folder.resolve("band.mid");
    NoteFiles.write(Songs.band(1, 7), Settings.defaults(), midi);
    return midi;
  }

  @Test
  void aMidiFileIsEditedSavedAsAProjectAndOpenedAgainFromTheRecentFiles() throws Exception {
    Path midi = midi();
    byte[] stored = Files.readAllBytes(midi);
    drop(midi);
    assertEquals("", problem());
    assertEquals(
        NoteFiles.open(midi, Excerpt.WHOLE, lost -> {}).notes(), project().performance().notes());
    assertTrue(
        Ui.get(
            () ->
                Ui.all(file, JLabel.class)
                    .filter(Component::isShowing)
                    .noneMatch(label -> label.getText().matches("METHOD|LATENCY"))));
    drag(Ui.get(() -> Ui.find(file, JSlider.class, "Bass volume")), 0.75, 0.5, 0.3, 0.5);
    int volume = Ui.get(() -> open().workspace().document().track(TrackId.of(Part.BASS)).volume());
    assertTrue(volume < 50);
    Path copy = export("MIDI", ScoreLayout.AUTO, "copy", "copy.mid");
    assertEquals(
        volume,
        EditorTrack.volumeOf(
            NoteFiles.readPerformance(copy).only(Set.of(Part.BASS)).tracks().get(0)));
    Project edited = project();
    press("ctrl shift 1");
    assertTrue(
        Ui.all(dialog("Unsaved changes"), JLabel.class)
            .anyMatch(label -> "Save your work on “band” as a project?".equals(label.getText())));
    answer("Unsaved changes", "Save");
    dialog("Save the project");
    enter("band");
    Ui.await(
        "the MIDI file again",
        () -> Files.exists(folder.resolve("band.amt")) && file.documentName().equals("band"));
    settle();
    press("ctrl shift 2");
    Ui.await("the project", () -> file.documentName().equals("band.amt"));
    assertEquals(edited.performance().tracks(), project().performance().tracks());
    assertArrayEquals(stored, Files.readAllBytes(midi));
  }

  @Test
  void buttonsEditAndACommandThatDoesNothingSaysWhy() throws Exception {
    drop(midi());
    click(file, "Split");
    awaitStatus("Select a note first");
    press("ctrl Z");
    awaitStatus("There is nothing to undo");
    int count = notes().size();
    press("ctrl RIGHT");
    click(file, "Split");
    assertEquals(count + 1, notes().size());
    click(file, "Join");
    assertEquals(count, notes().size());
    click(file, "Undo");
    assertEquals(count + 1, notes().size());
    press("Q", "Q");
    awaitStatus("The selected notes already start on the grid");
    screenshot("Refused");
  }

  @Test
  void aBannerMovesNothing() throws Exception {
    drop(midi());
    Callable<Rectangle> place = () -> new Rectangle(roll().getLocationOnScreen(), roll().getSize());
    Rectangle before = Ui.get(place);
    Ui.run(() -> file.failed(new IOException("A long story. ".repeat(20))));
    screenshot("Banner");
    assertTrue(problem().startsWith("A long story"));
    assertEquals(before, Ui.get(place));
    click(file, "Dismiss");
    assertEquals("", problem());
  }

  @Test
  void helpFindsAShortcut() throws Exception {
    drop(midi());
    press("F1");
    JDialog help = dialog("Keys and mouse");
    screenshot("Help");
    Ui.run(() -> Ui.find(help, JTextField.class).setText("all scoops"));
    JTable table = Ui.get(() -> Ui.find(help, JTable.class));
    Ui.await("one row", () -> table.getRowCount() == 1);
    assertEquals("Shift+J", Ui.get(() -> table.getValueAt(0, 2)));
  }
}
