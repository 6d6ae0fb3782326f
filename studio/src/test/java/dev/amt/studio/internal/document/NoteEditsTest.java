package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Bend;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoteEditsTest {
  private static final Note BENT =
      new Note(1, 2, 60, 80, List.of(new Bend(1, -20), new Bend(1.25, 10), new Bend(1.75, 30)));

  private static EditState selected(Note... notes) {
    Document document = Songs.of(notes);
    return new EditState(document, Selection.of(document.notes().all()));
  }

  private static List<Note> notes(EditState state) {
    return state.document().notes().all().stream().map(EditorNote::note).toList();
  }

  @Test
  void aChordKeepsItsShapeAtTheEdges() {
    EditState chord = selected(new Note(1, 2, 60, 80), new Note(1.5, 2, 120, 80));

    assertEquals(
        List.of(new Note(0, 1, 67, 80), new Note(0.5, 1, 127, 80)),
        notes(NoteEdits.move(chord, -5, 12, 0)));
  }

  @Test
  void bendsGoAlongAndAreCutWithTheirNote() {
    assertEquals(
        new Bend(2.25, 10), notes(NoteEdits.move(selected(BENT), 1, 2, 0)).get(0).bends().get(1));
    EditState halves = NoteEdits.split(selected(BENT), 1.5);
    assertEquals(
        List.of(
            new Note(1, 1.5, 60, 80, BENT.bends().subList(0, 2)),
            new Note(1.5, 2, 60, 80, List.of(new Bend(1.5, 10), new Bend(1.75, 30)))),
        notes(halves));
    assertEquals(notes(halves), notes(NoteEdits.split(selected(BENT), 7)));
    Note joined = notes(Joining.join(halves)).get(0);
    assertEquals(1, joined.durationSeconds());
    assertTrue(joined.bends().containsAll(BENT.bends()));
  }

  @Test
  void aLoneNoteJoinsTheNextOfItsPitch() {
    EditState all =
        selected(new Note(1, 2, 60, 80), new Note(2, 3, 62, 80), new Note(2.5, 3, 60, 50));
    EditState first = all.select(Selection.of(all.selection().notes().subList(0, 1)));

    assertEquals(
        List.of(new Note(1, 3, 60, 80), new Note(2, 3, 62, 80)), notes(Joining.join(first)));
  }

  @Test
  void aScoopJoinsItsNoteFromEitherSideAndKeepsItsContour() {
    EditState sung =
        NoteEdits.moveToTrack(
            selected(
                new Note(0, 1, 55, 80),
                new Note(1, 1.125, 58, 40, List.of(new Bend(1, 30))),
                new Note(1.125, 2, 60, 80, List.of(new Bend(1.125, -10))),
                new Note(2, 3, 62, 80)),
            TrackId.of(Part.MELODY));
    List<Note> expected =
        List.of(
            new Note(0, 1, 55, 80),
            new Note(1, 2, 60, 80, List.of(new Bend(1, -170), new Bend(1.125, -10))),
            new Note(2, 3, 62, 80));
    for (int[] chosen : new int[][] {{1, 2}, {2, 3}, {1, 3}}) {
      assertEquals(
          expected,
          notes(
              Joining.join(
                  sung.select(
                      Selection.of(sung.selection().notes().subList(chosen[0], chosen[1]))))));
    }
    assertEquals(expected, notes(Joining.joinScoops(sung)));
    assertEquals(expected.size(), Joining.joinScoops(sung).selection().notes().size());
  }

  @Test
  void aChordAndALoneNoteHaveNothingToJoin() {
    EditState chord = selected(new Note(1, 2, 60, 80), new Note(1, 2, 64, 80));
    assertSame(chord, Joining.join(chord));
    EditState lone = selected(BENT);
    assertSame(lone, Joining.join(lone));
  }

  @Test
  void aNoteIsNamedAsItsKeyHasIt() {
    Document plain = Songs.of(BENT);
    assertEquals(
        List.of("B♭4", "A♯4", "C♯4", "D♭4"),
        Stream.of("F 70", "B 70", "Dm 61", "Ab 61")
            .map(one -> one.split(" ", -1))
            .map(
                one ->
                    KeySpelling.of(
                        plain.with(Timeline.EMPTY.withKey(Key.parse(one[0]))),
                        Integer.parseInt(one[1]),
                        1))
            .toList());
  }

  @Test
  void aNoteOutsideTheKeyGoesWhereItLeans() {
    EditState sung =
        selected(
            new Note(0, 1, 63, 80, List.of(new Bend(0, 30))),
            new Note(1, 2, 63, 80, List.of(new Bend(1, -30))),
            new Note(2, 3, 68, 80),
            new Note(3, 4, 65, 80));
    Function<String, List<Integer>> in =
        key ->
            notes(NoteEdits.intoKey(sung.withTimeline(old -> old.withKey(Key.parse(key))))).stream()
                .map(Note::pitch)
                .toList();
    assertEquals(List.of(64, 62, 67, 65), in.apply("C"));
    assertEquals(List.of(64, 62, 68, 65), in.apply("Am"));
    assertEquals(List.of(63, 63, 68, 65), in.apply("Eb"));
  }

  @Test
  void quantizingFollowsBeatsThatSlowDown() {
    SnapGrid grid =
        new SnapGrid(
            TempoMap.through(
                new double[] {1, 1.5, 2.5}, new double[] {0, 1, 2}, TimeSignature.COMMON),
            2);
    EditState starts =
        NoteEdits.quantize(
            selected(new Note(1.1875, 1.25, 60, 80), new Note(2.125, 3.25, 62, 80)), grid);

    assertEquals(
        List.of(new Note(1.25, 1.3125, 60, 80), new Note(2, 3.125, 62, 80)), notes(starts));
    assertEquals(
        List.of(new Note(1.25, 1.5, 60, 80), new Note(2, 3, 62, 80)),
        notes(NoteEdits.quantizeEnds(starts, grid)));
    assertSame(starts, NoteEdits.quantize(starts, grid));
  }

  @Test
  void aNoteBecomesAHitThatMovesByRows() {
    EditState hit = NoteEdits.moveToTrack(selected(new Note(1, 2, 30, 80)), Songs.DRUMS);

    assertEquals(List.of(Note.hit(1, 36, 80)), hit.document().toProject().performance().drums());
    assertEquals(List.of(new Note(1, 1, 38, 80)), notes(NoteEdits.move(hit, 0, 12, 2)));
  }

  @Test
  void transposingABandLeavesItsDrums() {
    Document band = NoteEdits.add(selected(BENT), Songs.DRUMS, 36, 3, 0).document();

    EditState up = NoteEdits.move(new EditState(band, Selection.of(band.notes().all())), 0, 1, 1);

    assertEquals(List.of(61, 36), notes(up).stream().map(Note::pitch).toList());
  }

  @Test
  void aNoteThatPassesThroughItsTwinIsNotLost() {
    EditState one = selected(BENT);
    EditState twice = NoteEdits.paste(NoteEdits.move(one, 0, 1, 0), one.selection().notes(), 1);

    EditState passed = NoteEdits.move(NoteEdits.move(twice, 0, 1, 0), 0, 1, 0);

    assertEquals(List.of(61, 62), notes(passed).stream().map(Note::pitch).toList());
  }

  @Test
  void aDuplicateComesWholeBeatsLater() {
    EditState figure = selected(new Note(1, 1.25, 60, 80), new Note(1.5, 1.75, 62, 80));

    assertEquals(
        List.of(1.0, 1.5, 2.0, 2.5),
        notes(NoteEdits.duplicate(figure)).stream().map(Note::onsetSeconds).toList());
  }
}
