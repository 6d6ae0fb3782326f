package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.amt.engine.Note;
import dev.amt.io.TestRecordings;
import dev.amt.io.project.Project;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.Ui;
import dev.amt.studio.WindowFixture;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.roll.PianoRoll;
import dev.amt.studio.internal.roll.RollPoints;
import dev.amt.studio.internal.session.OpenProject;
import java.awt.Component;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.io.TempDir;

/** The real window, with a song to edit. */
abstract class EditorFixture extends WindowFixture {
  /** At 120 BPM: a tune of quarter notes over a bass note for each bar. */
  static final List<Integer> TUNE = List.of(72, 76, 79, 76, 77, 81, 77, 72, 74, 79, 71, 74);

  @TempDir Path folder;

  Path song() {
    List<Note> notes = new ArrayList<>();
    for (int beat = 0; beat < TUNE.size(); beat++) {
      notes.add(new Note(0.5 + beat / 2.0, 0.9 + beat / 2.0, TUNE.get(beat), 90));
      if (beat % 4 == 0) {
        notes.add(
            new Note(0.5 + beat / 2.0, 2.3 + beat / 2.0, List.of(48, 53, 55).get(beat / 4), 80));
      }
    }
    return TestRecordings.wav(folder.resolve("song.wav"), TestRecordings.render(notes, 7, 440));
  }

  void drop(Path dropped) throws Exception {
    Transferable files = mock(Transferable.class);
    when(files.isDataFlavorSupported(DataFlavor.javaFileListFlavor)).thenReturn(true);
    when(files.getTransferData(DataFlavor.javaFileListFlavor))
        .thenReturn(List.of(dropped.toFile()));
    assertTrue(
        Ui.get(
            () ->
                window
                    .getTransferHandler()
                    .importData(new TransferHandler.TransferSupport(window, files))));
    settle();
  }

  /** Waits for the work to end, and gives the keyboard to the roll: there is no window manager. */
  void settle() throws Exception {
    Ui.await("the work to end", file::isSettled);
    Ui.await(
        "the roll to have the keyboard",
        () -> {
          Optional<PianoRoll> roll =
              file.shown().map(open -> open.view().roll()).filter(Component::isShowing);
          roll.ifPresent(Component::requestFocus);
          return roll.map(Component::isFocusOwner).orElse(true);
        });
  }

  /** Waits for a document that a dialog has asked for. */
  void awaitDocument() throws Exception {
    Ui.await("a document", () -> file.shown().isPresent());
    settle();
  }

  OpenProject open() {
    return file.shown().orElseThrow();
  }

  PianoRoll roll() {
    return open().view().roll();
  }

  Point point(Function<RollPoints, Point> where) throws Exception {
    return Ui.get(() -> where.apply(new RollPoints(roll())));
  }

  Project project() throws Exception {
    return Ui.get(() -> open().workspace().document().toProject());
  }

  List<EditorNote> notes() throws Exception {
    return Ui.get(() -> open().workspace().document().notes().all());
  }

  /** The notes of the tune's register, which start within 80 ms of a time. */
  List<EditorNote> tuneAt(double seconds) throws Exception {
    return notes().stream()
        .filter(note -> note.pitch() > 68 && Math.abs(note.onset() - seconds) < 0.08)
        .toList();
  }

  EditorNote noteAt(double seconds, int pitch) throws Exception {
    return tuneAt(seconds).stream().filter(note -> note.pitch() == pitch).findFirst().orElseThrow();
  }

  void clickOn(EditorNote note) throws Exception {
    drag(roll(), point(at -> at.on(note, 0.5)));
  }

  EditorNote selected() throws Exception {
    List<EditorNote> notes = Ui.get(() -> open().workspace().selection().notes());
    assertEquals(1, notes.size());
    return notes.get(0);
  }

  String label(String name) throws Exception {
    return Ui.get(() -> Ui.find(file, JLabel.class, name).getText());
  }

  void awaitStatus(String start) throws Exception {
    Ui.await(start, () -> Ui.find(file, JLabel.class, "Activity").getText().startsWith(start));
  }

  String problem() throws Exception {
    return Ui.get(() -> problem(file));
  }

  /** Chooses in the dialog, types a name, and waits for the file. */
  Path export(String format, ScoreLayout layout, String typed, String written) throws Exception {
    press("ctrl E");
    JDialog dialog = dialog("Export");
    Ui.run(
        () -> {
          Ui.find(dialog, JComboBox.class, "Format").setSelectedItem(format);
          Ui.find(dialog, JComboBox.class, "Layout").setSelectedItem(layout.toString());
        });
    screenshot("Export");
    enter(typed);
    Ui.await(written, () -> Ui.find(file, JLabel.class, "Activity").getText().endsWith(written));
    settle();
    return folder.resolve(written);
  }
}
