package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.io.Excerpt;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.widgets.Sidebar;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;

class EditorPanelTest extends EditorFixture {
  @Test
  void aDroppedFileIsShownInEveryViewAndThemeAndExported() throws Exception {
    drop(TestRecordings.tune(folder.resolve("tune.wav")));
    assertTrue(label("Summary").startsWith("4 notes"), label("Summary"));

    for (Map.Entry<String, String> view :
        Map.of("Salience", "Klapuri", "Staff", "staves", "Grid", "Goodman").entrySet()) {
      press(Map.of("Salience", "F6", "Staff", "F7", "Grid", "F8").get(view.getKey()));
      Ui.await(
          view.getKey(),
          () ->
              open()
                  .view()
                  .roll()
                  .plot()
                  .filter(row -> row.strip().caption().contains(view.getValue()))
                  .isPresent());
      settle();
      drag(roll(), point(at -> at.in("PITCHES", 1)));
      assertEquals(1, Ui.get(() -> open().workspace().player().seconds()), 0.02);
      settle();
      screenshot(view.getKey());
    }
    click(file, "Piano roll");
    settle();
    press("ctrl shift L");
    settle();
    screenshot("Light");
    assertTrue(Ui.get(() -> Ui.find(file, Sidebar.class).getBackground().getRed() > 200));

    Ui.run(() -> Ui.find(file, JComboBox.class, "Instrument").setSelectedItem("Brass"));
    Path midi = export("MIDI", ScoreLayout.AUTO, "typed", "typed.mid");
    assertEquals(
        InstrumentFamily.BRASS.program(),
        NoteFiles.open(midi, Excerpt.WHOLE, lost -> {}).tracks().get(0).program());
    assertEquals(List.of(60, 64, 67, 62), NoteFiles.read(midi).stream().map(Note::pitch).toList());
    assertEquals(
        NoteFiles.read(midi).size(),
        NoteFiles.read(export("MIDI", ScoreLayout.AUTO, "a.csv", "a.csv")).size());
  }

  @Test
  void aDraggedPassageLoopsOnTheSpeakersAtHalfSpeed() throws Exception {
    drop(TestRecordings.tune(folder.resolve("tune.wav")));
    Navigation navigation = Ui.get(() -> open().workspace().navigation());

    drag(roll(), point(at -> at.in("RULER", 0.6)), point(at -> at.in("RULER", 1.1)));
    TimeSpan loop = navigation.loop().orElseThrow();
    press("H", "SPACE");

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
    assertEquals(0.5, navigation.player().transport().speed());
    screenshot("Loop");
    press("H");
    click(file, "Loop");
    Ui.await("the end", () -> !navigation.player().isPlaying());
    assertEquals(TestRecordings.TUNE_SECONDS, navigation.player().seconds(), 0.01);
    assertEquals("", problem());
  }

  @Test
  void anotherMethodAnalysesAgainAndKeepsTheEdits() throws Exception {
    drop(TestRecordings.tune(folder.resolve("tune.wav")));
    clickOn(notes().get(0));
    press("UP");
    EditorNote edited = selected();

    Ui.run(() -> Ui.find(file, JComboBox.class, "Method").setSelectedItem("hps"));
    settle();

    assertEquals("hps", project().settings().method());
    assertEquals(List.of(61, 64, 67, 62), notes().stream().map(EditorNote::pitch).toList());
    assertEquals(edited, selected());
  }
}
