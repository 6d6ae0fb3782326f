package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Ensemble;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.FileTranscriber;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.Songs;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.widgets.Knob;
import java.awt.Component;
import java.awt.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;

/** A song is mended with the real mouse and keys. */
class MendingTest extends EditorFixture {
  private static final Path DEMO = Path.of("../demo/demo.flac");

  @Test
  void fromOpeningASongToItsMendedLeadSheet() throws Exception {
    Path song = song();
    click(window, "Editor");
    press("ctrl O");
    dialog("Open");
    enter(song.toString());
    awaitDocument();
    Project heard = project();

    mendNotes();
    mendBars();
    drag(roll(), point(at -> at.at(0.1, 83)), point(at -> at.at(6.8, 69)));
    press("1", "Q");
    screenshot("Mended");

    String page =
        Files.readString(export("MusicXML", ScoreLayout.LEAD_SHEET, "lead", "lead.musicxml"))
            .replaceAll("\\s", "");
    assertTrue(
        page.contains("<beats>3</beats>") && page.contains("<fifths>1</fifths>"),
        "time signature and key");
    assertTrue(
        page.contains("<root-step>A</root-step>") && page.contains("minor-seventh"), "the chord");
    assertTrue(page.contains("<step>F</step><alter>1</alter>"), "the moved note");
    assertFalse(page.contains("<octave>3</octave>"), "the bass is not on a lead sheet");

    Project mended = project();
    while (Ui.get(() -> open().workspace().history().undoName().isPresent())) {
      press("ctrl Z");
    }
    assertEquals(heard, project());
    while (Ui.get(() -> open().workspace().history().redoName().isPresent())) {
      press("ctrl shift Z");
    }
    press("ctrl S");
    dialog("Save the project");
    enter("song");
    Ui.await("the file", () -> file.documentName().equals("song.amt"));
    assertEquals(mended, ProjectFile.read(folder.resolve("song.amt")));
  }

  private void mendNotes() throws Exception {
    // A drag upward keeps the time.
    EditorNote wrong = noteAt(2.5, 77);
    drag(
        roll(),
        point(at -> at.on(wrong, 0.5)),
        point(at -> at.at((wrong.onset() + wrong.offset()) / 2, 78)));
    assertEquals(wrong.onset(), noteAt(2.5, 78).onset());

    EditorNote first = noteAt(0.5, 72);
    drag(roll(), point(at -> at.on(first, 1)), point(at -> at.at(0.75, 72)));
    assertEquals(0.75, noteAt(0.5, 72).offset(), 0.02);
    int velocity = selected().velocity();
    EditorNote shortened = selected();
    Point stem = point(at -> at.stem(shortened));
    drag(roll(), stem, new Point(stem.x, stem.y + 10));
    EditorNote softer = selected();
    assertTrue(softer.velocity() < velocity);
    assertEquals(stem.y + 10, point(at -> at.stem(softer)).y, 1);

    // A deleted note is faint, and one click takes it back.
    EditorNote second = noteAt(1, 76);
    doubleClick(roll(), point(at -> at.on(second, 0.5)));
    assertFalse(notes().contains(second));
    drag(roll(), point(at -> at.on(second, 0.3)));
    assertTrue(noteAt(1, 76).edited());

    double attack = noteAt(3, 81).onset();
    doubleClick(roll(), point(at -> at.at(attack + 0.06, 70)));
    assertEquals(70, selected().pitch());
    assertEquals(attack, selected().onset(), 0.02);
    int count = notes().size();
    press("S");
    assertEquals(count + 1, notes().size());
    press("J", "shift UP", "DOWN");
    assertEquals(81, selected().pitch());
    press("ctrl X");
    assertEquals(count - 1, notes().size());
    drag(roll(), point(at -> at.in("RULER", 6.6)));
    press("ctrl V");
    assertEquals(6.6, selected().onset(), 0.02);

    press("4");
    assertEquals(List.of(42), project().performance().drums().stream().map(Note::pitch).toList());
    doubleClick(roll(), point(at -> at.in("DRUMS", 0.53)));
    assertEquals(36, project().performance().drums().get(0).pitch());
  }

  private void mendBars() throws Exception {
    double tempo = Ui.get(() -> open().workspace().document().bars().bpm());
    press("ctrl shift UP");
    assertEquals(2 * tempo, Ui.get(() -> open().workspace().document().bars().bpm()), 0.01);
    press("ctrl Z", "M");
    enter("3/4");
    settle();
    press("K");
    enter("G");
    settle();

    double second = project().performance().beats().get(1).seconds();
    doubleClick(roll(), point(at -> at.in("BEATS", second)));
    assertEquals(
        List.of(false, true, false, false),
        project().performance().beats().subList(0, 4).stream().map(Beat::downbeat).toList());
    press("C");
    enter("Am7");
    assertEquals(
        "Am7",
        BarEdits.chordAt(project().performance().timeline(), second)
            .orElseThrow()
            .chord()
            .toString());
    settle();

    int last = project().performance().beats().size() - 1;
    double beat = project().performance().beats().get(last).seconds();
    drag(roll(), point(at -> at.in("BEATS", beat)), point(at -> at.in("BEATS", beat + 0.1)));
    assertEquals(beat + 0.1, project().performance().beats().get(last).seconds(), 0.02);
  }

  @Test
  void aRightClickActsAtThePointer() throws Exception {
    drop(song());
    chooseAt(roll(), point(at -> at.at(1.1, 48)), "Split");
    assertTrue(
        notes().stream()
            .anyMatch(note -> note.pitch() == 48 && Math.abs(note.onset() - 1.1) < 0.02));
    Beat beat =
        project().performance().beats().stream()
            .filter(one -> one.seconds() > 2 && !one.downbeat())
            .findFirst()
            .orElseThrow();
    chooseAt(roll(), point(at -> at.in("BEATS", beat.seconds() + 0.1)), "Mark downbeat");
    assertTrue(project().performance().beats().contains(new Beat(beat.seconds(), true)));

    // A chord that has lost its beat can still be retyped.
    drag(roll(), point(at -> at.in("CHORDS", beat.seconds() + 0.1)));
    enter("Eb");
    settle();
    chooseAt(roll(), point(at -> at.in("BEATS", beat.seconds())), "Remove beat");
    drag(roll(), point(at -> at.in("CHORDS", beat.seconds() + 0.1)));
    enter("Ab");
    assertEquals(
        "Ab",
        BarEdits.chordAt(project().performance().timeline(), beat.seconds())
            .orElseThrow()
            .chord()
            .toString());
  }

  @Test
  void aLowWindowOpensOnTheSelectedTrackWithRowsThatCanBeHit() throws Exception {
    Path band = folder.resolve("band.amt");
    ProjectFile.write(
        Project.of(
            Songs.band(1, 7)
                .withTracks(
                    List.of(
                        Track.of(Part.MELODY).withNotes(List.of(new Note(1, 2, 96, 80))),
                        Track.of(Part.BASS).withNotes(List.of(new Note(1, 2, 28, 80))))),
            Settings.defaults()),
        band);
    Ui.run(() -> window.setSize(window.getMinimumSize()));
    drop(band);
    assertTrue(point(at -> at.at(1, 90)).y - point(at -> at.at(1, 96)).y >= 6 * 6 - 1);
    drag(roll(), point(at -> at.at(1.5, 96)));
    assertEquals(96, selected().pitch());
    press("ctrl 2");
    drag(roll(), point(at -> at.at(1.5, 28)));
    assertEquals(28, selected().pitch());
  }

  @Test
  void eachPlayerOfAnEnsembleHasItsLineAndItsDigit() throws Exception {
    Path trio = folder.resolve("trio.amt");
    List<String> names = List.of("Violin", "<html><b>Viola", "Cello");
    Track[] players =
        IntStream.range(0, 3)
            .mapToObj(
                at ->
                    Track.instrument(40 + at)
                        .withName(names.get(at))
                        .withNotes(
                            List.of(
                                new Note(1, 2, 72 - 9 * at, 80),
                                new Note(2.5, 4, 74 - 9 * at, 80))))
            .toArray(Track[]::new);
    ProjectFile.write(Project.of(Performance.of(players), Settings.defaults()), trio);
    drop(trio);

    drag(roll(), point(at -> at.at(1.5, 72)));
    press("5");
    click(file, "Mute Violin");
    Ui.run(() -> Ui.find(file, JComboBox.class, "Instrument").setSelectedItem("Brass"));
    screenshot("Ensemble");

    Track cello = project().performance().tracks().get(2);
    assertEquals(List.of(54, 72, 56), cello.notes().stream().map(Note::pitch).toList());
    assertEquals("Cello 56", cello.name() + " " + cello.program());
    assertFalse(
        Ui.get(() -> open().workspace().player().audible()).contains(TrackId.of(Part.INSTRUMENT)));
  }

  @Test
  void playersGetTracksWithTheirOwnPrograms() throws Exception {
    drop(Files.copy(DEMO, folder.resolve("demo.flac")));
    for (String names : List.of("Violin,Cello", "Flute,Bassoon")) {
      click(file, "Players");
      enter(names);
      settle();
      List<Track> tracks = project().performance().tracks();
      assertEquals(
          Ensemble.parse(names).players().stream()
              .map(player -> player.name() + player.program())
              .toList(),
          tracks.stream()
              .filter(track -> !track.notes().isEmpty())
              .map(track -> track.name() + track.program())
              .toList());
    }
  }

  @Test
  void theKnobAndTheRangeChangeAPassageAndKeepTheEdits() throws Exception {
    Path recording = Files.copy(DEMO, folder.resolve("demo.flac"));
    drop(recording);
    Files.delete(recording);
    screenshot("Demo");
    press("N");
    EditorNote doubtful = selected();
    press("ENTER", "N");
    assertNotEquals(doubtful.note(), selected().note());
    press("ESCAPE", "HOME");
    Project before = project();
    List<EditorNote> heard = notes();

    drag(roll(), point(at -> at.in("RULER", 2)), point(at -> at.in("RULER", 6)));
    press("shift R");
    enter("C4-C8");
    settle();
    Predicate<EditorNote> inside = note -> note.onset() > 1.98 && note.onset() < 6.02;
    assertEquals(
        heard.stream().filter(inside.negate()).toList(),
        notes().stream().filter(inside.negate()).toList());
    assertTrue(heard.stream().anyMatch(note -> inside.test(note) && note.pitch() < 60));
    assertTrue(
        notes().stream()
            .noneMatch(note -> inside.test(note) && note.pitch() < 60 && !note.edited()));
    screenshot("Passage");

    press("ESCAPE");

    Knob knob = Ui.get(() -> Ui.find(file, Knob.class));
    drag(knob, 0.5, 0.9, 0.5, -0.3);
    settle();
    assertEquals(1, project().settings().sensitivity());
    Predicate<Note> outside = note -> note.onsetSeconds() > 6.1 && note.pitch() != doubtful.pitch();
    assertEquals(
        FileTranscriber.transcribe(DEMO, project().settings(), warning -> {}).notes().stream()
            .filter(outside)
            .toList(),
        notes().stream().map(EditorNote::note).filter(outside).toList());
    assertTrue(
        notes().stream()
            .anyMatch(
                note -> note.edited() && note.note().equals(doubtful.note().withConfidence(1))));
    press("ctrl Z", "ctrl Z");
    assertEquals(before, project());
    Ui.await("the knob to follow", () -> knob.getValue() == 50);
  }

  @Test
  void everyItemOfEveryMenuHasAShortcutOfItsOwn() throws Exception {
    List<KeyStroke> keys = Ui.get(() -> shortcuts(window.getJMenuBar().getComponents()).toList());

    assertTrue(keys.size() > 80 && !keys.contains(null));
    assertEquals(keys.size(), new HashSet<>(keys).size());
  }

  private static Stream<KeyStroke> shortcuts(Component... items) {
    return Stream.of(items)
        .filter(JMenuItem.class::isInstance)
        .flatMap(
            item ->
                item instanceof JMenu menu
                    ? shortcuts(menu.getMenuComponents())
                    : Stream.of(((JMenuItem) item).getAccelerator()));
  }
}
