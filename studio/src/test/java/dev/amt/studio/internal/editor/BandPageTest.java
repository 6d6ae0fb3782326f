package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Settings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.Score;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.Songs;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.page.PagePoints;
import dev.amt.studio.internal.page.PagePreview;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** The page, the sections and the words, with the real mouse and keys. */
class BandPageTest extends EditorFixture {
  private Path band() {
    Performance band = Songs.band(1, 12);
    Path project = folder.resolve("band.amt");
    ProjectFile.write(
        Project.of(
            band.withTimeline(
                band.timeline()
                    .withSections(
                        List.of(new Section("A", 0), new Section("B", 4), new Section("A", 8)))),
            Settings.defaults()),
        project);
    return project;
  }

  private String form() throws Exception {
    return project().performance().timeline().sections().stream()
        .map(one -> one.label() + (int) one.seconds())
        .collect(Collectors.joining(" "));
  }

  @Test
  void sectionsAndWordsAreMendedCarriedAndSaved() throws Exception {
    Path project = band();
    drop(project);
    doubleClick(roll(), point(at -> at.in("SECTIONS", 1)));
    type("Chorus");
    press("shift ENTER");
    settle();
    drag(roll(), point(at -> at.in("SECTIONS", 4)), point(at -> at.in("SECTIONS", 5.8)));
    assertEquals("Chorus0 B6 Chorus8", form());
    chooseAt(roll(), point(at -> at.in("SECTIONS", 7)), "Loop the section");
    assertEquals(
        Optional.of(new TimeSpan(6, 8)), Ui.get(() -> open().workspace().navigation().loop()));
    press("shift L", "HOME");
    drag(roll(), point(at -> at.in("WORDS", 0.1)));
    enter("Hap-py day");
    settle();
    press("UP", "R");
    awaitStatus("Carried to 1 repeat of “Chorus”: Melody, the chords");
    screenshot("Words");
    List<Note> tune = project().performance().notes(Part.MELODY);
    assertEquals(
        "Hap- py day",
        tune.subList(16, 19).stream()
            .map(note -> note.lyric().toString())
            .collect(Collectors.joining(" ")));
    assertEquals(
        tune.subList(0, 8).stream().map(Note::pitch).toList(),
        tune.subList(16, 24).stream().map(Note::pitch).toList());
    press("ctrl S");
    settle();
    assertEquals(project(), ProjectFile.read(project));
  }

  @Test
  void droppedLyricsGoIntoAChartInTheSingersKey() throws Exception {
    drop(band());
    press("C");
    enter("Cm");
    settle();
    press("K");
    enter("Cm");
    settle();
    drop(Files.writeString(folder.resolve("any.lrc"), "[ti:Air]\n[00:00.02]one more day to go\n"));
    Ui.run(() -> Ui.find(file, JComboBox.class, "The key of the page").setSelectedItem("Em"));
    String chart = Files.readString(export("ChordPro", ScoreLayout.CHORDS, "air", "air.cho"));
    assertTrue(chart.contains("{title: Air}") && chart.contains("[Em]one"), chart);
    assertEquals(Map.of("in-key", "Em", "layout", "chords"), project().page().texts());
  }

  @Test
  void aDragInTheSelectedSectionMovesOneNote() throws Exception {
    drop(band());
    List<Note> before = project().performance().notes(Part.MELODY);
    press("U");
    EditorNote note =
        notes().stream()
            .filter(one -> one.onset() > 1 && one.track().part() == Part.MELODY)
            .findFirst()
            .orElseThrow();
    drag(
        roll(),
        point(at -> at.on(note, 0.5)),
        point(
            at ->
                at.on(
                    new EditorNote(note.note().withPitch(note.pitch() + 2), note.track(), false),
                    0.5)));
    assertEquals(
        List.of(note.pitch() + 2),
        project().performance().notes(Part.MELODY).stream()
            .filter(one -> !before.contains(one))
            .map(Note::pitch)
            .toList());
  }

  @Test
  void aDoubleClickOnAnotherTracksNoteAddsOneAndDeletesNone() throws Exception {
    drop(band());
    Performance before = project().performance();
    EditorNote chord =
        notes().stream()
            .filter(
                note ->
                    note.onset() > 1
                        && note.pitch() >= 68
                        && note.track().part() == Part.ACCOMPANIMENT)
            .findFirst()
            .orElseThrow();
    doubleClick(roll(), point(at -> at.on(chord, 0.5)));
    assertEquals(
        before.notes(Part.ACCOMPANIMENT), project().performance().notes(Part.ACCOMPANIMENT));
    assertEquals(
        List.of(Part.MELODY, chord.pitch()),
        List.of(selected().track().part(), selected().pitch()));
  }

  @Test
  void thePageFollowsTheEditsAndAClickOnABarGoesThere() throws Exception {
    assumeTrue(hasEngraver(), "needs MuseScore or LilyPond");
    drop(band());
    click(file, "Page");
    settle();
    PagePoints page = new PagePoints(file);
    drag(Ui.get(page::paper), Ui.get(() -> page.bar(6.5)));
    assertEquals(6, Ui.get(() -> open().workspace().player().seconds()), 0.01);
    press("W");
    enter("Zebra");
    settle();
    assertTrue(Ui.get(page::sources).get(0).contains("Zebra"));
    screenshot("Page");
    press("ctrl E");
    JDialog dialog = dialog("Export");
    Ui.run(
        () -> {
          Ui.find(dialog, JComboBox.class, "Format").setSelectedItem("PDF");
          Ui.find(dialog, JComboBox.class, "What").setSelectedItem("Everything and all parts");
          Ui.find(dialog, JTextField.class, "Title").setText("<html>Air");
        });
    Ui.await(
        "the parts",
        () ->
            new PagePoints(dialog).sources().size() == 5
                && !Ui.find(dialog, PagePreview.class).isBusy());
    screenshot("Parts");
    assertEquals("<html>Air", project().performance().credits().title());
  }

  private static boolean hasEngraver() {
    try {
      Score.checkPdfSupport();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
