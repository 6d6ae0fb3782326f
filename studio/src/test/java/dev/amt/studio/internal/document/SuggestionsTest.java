package dev.amt.studio.internal.document;

import static dev.amt.engine.Part.ACCOMPANIMENT;
import static dev.amt.engine.Part.BASS;
import static dev.amt.engine.Part.DRUMS;
import static dev.amt.engine.Part.MELODY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final Settings USUAL = Settings.defaults();

  private Redecoding.Evidence evidence;
  private Document heard;
  private Draft draft;
  private Suggestions suggestions;

  /**
   * Those of a velocity over 50 are found, and the others nearly. The unheard are only in the
   * evidence.
   */
  private void hear(List<ProjectNote> notes, ProjectNote... unheard) {
    evidence = Songs.evidence(Songs.of(notes));
    heard = Document.of(Project.of(evidence.decode(USUAL, TimeSpan.ALL), USUAL));
    draft = new Draft(heard, Selection.NONE);
    suggestions =
        Songs.suggestions(
            evidence,
            Songs.activations(Stream.concat(notes.stream(), Stream.of(unheard)).toList()));
  }

  private void hearChords() {
    hear(
        List.of(
            note(ACCOMPANIMENT, 1, 2, 60, 120),
            note(ACCOMPANIMENT, 1.03, 2, 64, 80),
            note(ACCOMPANIMENT, 3, 4, 62, 30),
            note(ACCOMPANIMENT, 5, 6, 65, 55),
            note(ACCOMPANIMENT, 7, 8, 67, 30)));
  }

  private static ProjectNote note(Part part, double onset, double offset, int pitch, int velocity) {
    return new ProjectNote(new Note(onset, offset, pitch, velocity), part, false);
  }

  private static ProjectNote sung(double onset, int pitch, double cents) {
    return new ProjectNote(
        new Note(onset, onset + 1, pitch, 100, List.of(new Bend(onset, cents))), MELODY, false);
  }

  private List<FaintNote> faint(Document document, Part part) {
    return suggestions.faint(document, part, TimeSpan.ALL);
  }

  private static List<Integer> faintPitches(List<FaintNote> faint) {
    return faint.stream().map(one -> one.note().pitch()).toList();
  }

  private static List<Integer> pitches(Draft draft) {
    return draft.document().notes().all().stream().map(ProjectNote::pitch).toList();
  }

  @Test
  void aFaintNoteIsFaintUntilItIsTaken() {
    hearChords();
    assertEquals(List.of(62, 67), faintPitches(faint(heard, ACCOMPANIMENT)));
    Draft taken = faint(heard, ACCOMPANIMENT).get(0).take(draft);
    assertEquals(List.of(67), faintPitches(faint(taken.document(), ACCOMPANIMENT)));
    assertEquals(List.of(60, 64, 62, 65), pitches(taken));
  }

  @Test
  void anotherPartOnTheKeyHidesNoFaintNote() {
    hear(
        List.of(
            note(ACCOMPANIMENT, 1, 4, 36, 100),
            note(BASS, 2, 3, 36, 30),
            note(DRUMS, 1, 1, 36, 30)));
    assertEquals(
        List.of(new FaintNote(note(BASS, 2, 3, 36, 30), FaintNote.Kind.MISSING)),
        faint(heard, BASS));
    assertEquals(List.of(36), faintPitches(faint(heard, DRUMS)));
    assertEquals(List.of(), faint(heard, ACCOMPANIMENT));
  }

  @Test
  void aSungNoteThatLeansIsOfferedOnTheNextKeyInItsPlace() {
    hear(
        List.of(
            sung(0, 60, 0), sung(1, 62, 42), sung(2, 64, 5), sung(3, 65, -40), sung(4, 67, -5)));
    List<FaintNote> faint = faint(heard, MELODY);
    assertEquals(List.of(63, 64), faintPitches(faint));
    assertEquals(draft, FaintNote.takeMissing(draft, faint));
    Draft taken = faint.get(0).take(draft);
    assertEquals(List.of(60, 63, 64, 65, 67), pitches(taken));
    assertEquals(sung(1, 63, -58).note(), taken.selection().notes().get(0).note());
    assertEquals(List.of(62, 64), faintPitches(faint(taken.document(), MELODY)));
    assertEquals(
        pitches(taken), pitches(Redecoding.whole(taken, USUAL.withSensitivity(1), evidence)));
  }

  @Test
  void aWeakAttackSplitsANoteOrFillsARestUpToTheNext() {
    hear(
        List.of(note(MELODY, 0, 2, 60, 100), note(MELODY, 4, 5, 64, 100)),
        note(MELODY, 0.8, 2, 60, 40),
        note(MELODY, 3.2, 4.5, 67, 40));
    List<FaintNote> faint = faint(heard, MELODY);
    assertEquals(
        List.of(FaintNote.Kind.SPLIT, FaintNote.Kind.MISSING),
        faint.stream().map(FaintNote::kind).toList());
    assertEquals(
        List.of(
            new Note(0, 0.8, 60, 100),
            new Note(0.8, 2, 60, 100),
            new Note(3.2, 4, 67, 100),
            new Note(4, 5, 64, 100)),
        faint.get(1).take(faint.get(0).take(draft)).document().notes().all().stream()
            .map(ProjectNote::note)
            .toList());
  }

  @Test
  void aLineGetsNoNewNoteUnderAnEditedOne() {
    hear(
        List.of(
            note(BASS, 0, 1, 40, 100), note(BASS, 1.5, 2, 45, 30), note(MELODY, 1.5, 2, 40, 30)));
    Draft longer = NoteEdits.moveEnds(draft.select(Selection.of(heard.notes().all())), 1);
    assertEquals(
        List.of(BASS, MELODY),
        Redecoding.whole(longer, USUAL.withSensitivity(1), evidence)
            .document()
            .notes()
            .all()
            .stream()
            .map(ProjectNote::part)
            .toList());
  }

  @Test
  void theLeastSureNoteOfThePartComesFirstUntilItIsConfirmed() {
    hear(
        List.of(
            note(BASS, 1, 2, 40, 120),
            note(BASS, 3, 4, 44, 80),
            note(BASS, 5, 6, 45, 55),
            note(DRUMS, 2, 2, 38, 52)));
    int first = suggestions.nextDoubt(heard, BASS, -1, 1).orElseThrow();
    int second = suggestions.nextDoubt(heard, BASS, first, 1).orElseThrow();
    ProjectNote weakest = suggestions.doubtfulNote(heard, first).orElseThrow();
    assertEquals(45, weakest.pitch());
    assertEquals(44, suggestions.doubtfulNote(heard, second).orElseThrow().pitch());
    assertEquals(OptionalInt.of(first), suggestions.nextDoubt(heard, BASS, second, -1));
    Document confirmed = NoteEdits.confirm(draft.select(Selection.of(List.of(weakest)))).document();
    assertEquals(OptionalInt.of(second), suggestions.nextDoubt(confirmed, BASS, -1, 1));
    assertEquals(OptionalInt.of(0), suggestions.nextDoubt(heard, DRUMS, -1, 1));
  }

  @Test
  void anAttackInTheSamePartAndOnTheSameKeyWins() {
    hear(
        List.of(
            note(ACCOMPANIMENT, 1, 2, 60, 120),
            note(ACCOMPANIMENT, 1.03, 2, 64, 80),
            note(DRUMS, 1.09, 1.09, 38, 80)));
    assertEquals(OptionalDouble.of(1), suggestions.attackNear(1.04, 0.1, ACCOMPANIMENT, 60));
    assertEquals(OptionalDouble.of(1.03), suggestions.attackNear(1.04, 0.1, ACCOMPANIMENT, 38));
    assertEquals(OptionalDouble.of(1.09), suggestions.attackNear(1.04, 0.1, DRUMS, 36));
    assertEquals(OptionalDouble.empty(), suggestions.attackNear(2.5, 0.1, ACCOMPANIMENT, 60));
  }

  @Test
  void aPassageKeepsItsSensitivityWhenTheWholeChanges() {
    hearChords();
    Draft passage =
        Redecoding.passage(
            draft,
            new PartSpan(new TimeSpan(2.5, 4.5), Optional.empty()),
            USUAL.withSensitivity(1),
            evidence);
    assertEquals(List.of(60, 64, 62, 65), pitches(passage));
    assertEquals(
        List.of(60, 62), pitches(Redecoding.whole(passage, USUAL.withSensitivity(0), evidence)));
  }

  @Test
  void aPassageOfOnePartLeavesTheOthersTheirs() {
    hear(
        List.of(
            note(BASS, 1, 2, 40, 30),
            note(MELODY, 1.1, 2, 70, 30),
            note(DRUMS, 1.2, 1.2, 38, 30),
            note(BASS, 3, 4, 41, 30)));
    Draft all =
        Redecoding.passage(
            draft,
            new PartSpan(new TimeSpan(0, 5), Optional.empty()),
            USUAL.withSensitivity(1),
            evidence);
    Draft fewer =
        Redecoding.passage(
            all, new PartSpan(new TimeSpan(0.5, 2.5), Optional.of(BASS)), USUAL, evidence);
    assertEquals(List.of(70, 38, 41), pitches(fewer));
    assertEquals(
        pitches(fewer), pitches(Redecoding.whole(fewer, USUAL.withSensitivity(0), evidence)));
  }
}
