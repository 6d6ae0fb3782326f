package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoteEditsTest {
  private static final Note BENT =
      new Note(1, 2, 60, 80, List.of(new Bend(1, -20), new Bend(1.25, 10), new Bend(1.75, 30)));

  private static Draft selected(Note... notes) {
    Document document = Songs.of(notes);
    return new Draft(document, Selection.of(document.notes().all()));
  }

  private static List<Note> notes(Draft draft) {
    return draft.document().notes().all().stream().map(ProjectNote::note).toList();
  }

  @Test
  void aChordKeepsItsShapeAtTheEdges() {
    Draft chord = selected(new Note(1, 2, 60, 80), new Note(1.5, 2, 120, 80));

    assertEquals(
        List.of(new Note(0, 1, 67, 80), new Note(0.5, 1, 127, 80)),
        notes(NoteEdits.move(chord, -5, 12, 0)));
  }

  @Test
  void bendsGoAlongAndAreCutWithTheirNote() {
    assertEquals(
        new Bend(2.25, 10), notes(NoteEdits.move(selected(BENT), 1, 2, 0)).get(0).bends().get(1));
    Draft halves = NoteEdits.split(selected(BENT), 1.5);
    assertEquals(
        List.of(
            new Note(1, 1.5, 60, 80, BENT.bends().subList(0, 2)),
            new Note(1.5, 2, 60, 80, List.of(new Bend(1.5, 10), new Bend(1.75, 30)))),
        notes(halves));
    assertEquals(notes(halves), notes(NoteEdits.split(selected(BENT), 7)));
    Note joined = notes(NoteEdits.join(halves)).get(0);
    assertEquals(1, joined.durationSeconds());
    assertTrue(joined.bends().containsAll(BENT.bends()));
  }

  @Test
  void aLoneNoteJoinsTheNextOnItsKey() {
    Draft all = selected(new Note(1, 2, 60, 80), new Note(2, 3, 62, 80), new Note(2.5, 3, 60, 50));
    Draft first = all.select(Selection.of(all.selection().notes().subList(0, 1)));

    assertEquals(
        List.of(new Note(1, 3, 60, 80), new Note(2, 3, 62, 80)), notes(NoteEdits.join(first)));
  }

  @Test
  void quantisingFollowsBeatsThatSlowDown() {
    BeatGrid grid =
        new BeatGrid(List.of(new Beat(1, true), new Beat(1.5, false), new Beat(2.5, false)), 2);
    Draft starts =
        NoteEdits.quantise(
            selected(new Note(1.1875, 1.25, 60, 80), new Note(2.125, 3.25, 62, 80)), grid);

    assertEquals(
        List.of(new Note(1.25, 1.3125, 60, 80), new Note(2, 3.125, 62, 80)), notes(starts));
    assertEquals(
        List.of(new Note(1.25, 1.5, 60, 80), new Note(2, 3, 62, 80)),
        notes(NoteEdits.quantiseEnds(starts, grid)));
    assertSame(starts, NoteEdits.quantise(starts, grid));
  }

  @Test
  void aNoteBecomesAHitThatMovesByRows() {
    Draft hit = NoteEdits.moveToPart(selected(new Note(1, 2, 30, 80)), Part.DRUMS);

    assertEquals(List.of(Note.hit(1, 36, 80)), hit.document().toProject().performance().drums());
    assertEquals(List.of(new Note(1, 1, 38, 80)), notes(NoteEdits.move(hit, 0, 12, 2)));
  }

  @Test
  void transposingABandLeavesItsDrums() {
    Document band = NoteEdits.add(selected(BENT), Part.DRUMS, 36, 3, 0).document();

    Draft up = NoteEdits.move(new Draft(band, Selection.of(band.notes().all())), 0, 1, 1);

    assertEquals(List.of(61, 36), notes(up).stream().map(Note::pitch).toList());
  }

  @Test
  void aNoteThatPassesThroughItsTwinIsNotLost() {
    Draft one = selected(BENT);
    Draft twice = NoteEdits.paste(NoteEdits.move(one, 0, 1, 0), one.selection().notes(), 1);

    Draft passed = NoteEdits.move(NoteEdits.move(twice, 0, 1, 0), 0, 1, 0);

    assertEquals(List.of(61, 62), notes(passed).stream().map(Note::pitch).toList());
  }

  @Test
  void aDuplicateComesWholeBeatsLater() {
    Draft figure = selected(new Note(1, 1.25, 60, 80), new Note(1.5, 1.75, 62, 80));

    assertEquals(
        List.of(1.0, 1.5, 2.0, 2.5),
        notes(NoteEdits.duplicate(figure, new BeatGrid(figure.document().rest().beats(), 4)))
            .stream()
            .map(Note::onsetSeconds)
            .toList());
  }
}
