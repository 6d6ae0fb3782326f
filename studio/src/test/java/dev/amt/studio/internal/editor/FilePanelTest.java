package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.io.Excerpt;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.studio.Ui;
import dev.amt.studio.WindowFixture;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.widgets.Knob;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioSystem;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePanelTest extends WindowFixture {
  @TempDir Path folder;

  @Test
  void aDroppedFileIsShownInEveryViewAndExported() throws Exception {
    drop(TestRecordings.tune(folder.resolve("tune.wav")));
    assertTrue(summary().startsWith("4 notes"), summary());

    for (Map.Entry<String, String> view :
        Map.of("Salience", "Klapuri", "Staff", "staves", "Grid", "Goodman", "Roll", "spectrogram")
            .entrySet()) {
      click(file, view.getKey());
      Ui.await(
          view.getKey(),
          () -> song().timeline().strip().orElseThrow().caption().contains(view.getValue()));
      screenshot(view.getKey());
    }

    Ui.run(() -> Ui.find(file, JComboBox.class, "Instrument").setSelectedItem("Brass"));
    settle();
    Path midi = export(ExportFormat.MIDI, "typed", "typed.mid");
    List<Integer> programs = new ArrayList<>();
    NoteFiles.open(midi, Excerpt.WHOLE, Settings.defaults())
        .replay(
            (status, data1, data2, seconds) -> {
              if (status == ShortMessage.PROGRAM_CHANGE) {
                programs.add(data1);
              }
            });
    assertEquals(List.of(InstrumentFamily.BRASS.program()), programs);
    List<Note> exported = NoteFiles.read(midi);
    assertEquals(List.of(60, 64, 67, 62), exported.stream().map(Note::pitch).toList());
    assertTrue(
        Files.readString(export(ExportFormat.MUSIC_XML, "a.xml", "a.xml"))
            .contains("<step>G</step>"));
    assertEquals(
        TestRecordings.TUNE_SECONDS * TestRecordings.RATE,
        AudioSystem.getAudioFileFormat(export(ExportFormat.CHECK, "a.wav", "a.wav").toFile())
            .getFrameLength(),
        1);
  }

  @Test
  void theKnobChangesTheNotesWithoutAnotherAnalysis() throws Exception {
    Path recording = Files.copy(Path.of("../demo/demo.flac"), folder.resolve("demo.flac"));
    drop(recording);
    Files.delete(recording);
    int usual = noteCount();
    Knob knob = Ui.get(() -> Ui.find(file, Knob.class));

    drag(knob, 0.5, 0.1, 0.5, 1.3);

    Ui.await("the knob", () -> knob.getValue() == 0);
    assertFalse(Ui.get(() -> Ui.find(file, AbstractButton.class, "Cancel").isShowing()));
    settle();
    assertTrue(noteCount() < usual, summary());
  }

  @Test
  void aDraggedPassageLoopsOnTheSpeakers() throws Exception {
    drop(TestRecordings.tune(folder.resolve("tune.wav")));
    Navigation navigation = Ui.get(() -> song().navigation());

    drag(Ui.get(() -> song().timeline()), 0.3, 0.5, 0.5, 0.5);
    Ui.await("the loop", () -> navigation.mixer().loop().isPresent());
    TimeSpan loop = navigation.mixer().loop().orElseThrow();
    type(KeyEvent.VK_SPACE);

    double[] last = {0};
    Ui.await(
        "the playhead to go round",
        () -> {
          double now = navigation.player().seconds();
          assertTrue(now > loop.from() - 0.001 && now < loop.to() + 0.001);
          boolean wrapped = now < last[0] - loop.length() / 3;
          last[0] = now;
          return wrapped;
        });
    screenshot("Loop");
    click(file, "Loop");
    Ui.await("the end", () -> navigation.mixer().isAtEnd() && !navigation.player().isPlaying());
    assertEquals("", Ui.get(() -> problem(file)));
  }

  @Test
  void aBadFileOrACancelLeavesTheOpenRecording() throws Exception {
    Path tune = TestRecordings.tune(folder.resolve("tune.wav"));
    drop(tune);
    RecordingView before = Ui.get(this::song);

    drop(Files.writeString(folder.resolve("letter.wav"), "Dear Sir or Madam"));
    assertTrue(Ui.get(() -> problem(file)).contains("letter.wav"));
    screenshot("Error");

    // In one turn of Swing's thread, so that no result can come between.
    Ui.run(
        () -> {
          file.open(tune);
          JComboBox<?> method = Ui.find(file, JComboBox.class, "Method");
          method.setSelectedItem("hps");
          AbstractButton cancel = Ui.find(file, AbstractButton.class, "Cancel");
          assertTrue(cancel.isVisible());
          cancel.doClick(0);
          assertEquals("network", method.getSelectedItem());
        });
    settle();
    assertEquals(before, Ui.get(this::song));
    assertEquals("", Ui.get(() -> problem(file)));
  }

  private void drop(Path dropped) throws Exception {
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

  private Path export(ExportFormat export, String typed, String written) throws Exception {
    click(file, "Export " + export.title());
    Ui.await("the file chooser", () -> chooser().isPresent());
    Ui.run(
        () -> {
          JFileChooser chooser = chooser().orElseThrow();
          chooser.setSelectedFile(folder.resolve(typed).toFile());
          chooser.approveSelection();
        });
    Ui.await(written, () -> Ui.find(file, JLabel.class, "Activity").getText().endsWith(written));
    return folder.resolve(written);
  }

  private static Optional<JFileChooser> chooser() {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(shown -> Ui.all(shown, JFileChooser.class))
        .findFirst();
  }

  private void settle() throws Exception {
    Ui.await("the work to end", file::isSettled);
  }

  private RecordingView song() {
    return file.recordingView().orElseThrow();
  }

  private String summary() throws Exception {
    return Ui.get(() -> Ui.find(file, JLabel.class, "Summary").getText());
  }

  private int noteCount() throws Exception {
    return Integer.parseInt(summary().split(" ", -1)[0]);
  }
}
