package dev.amt.studio.internal.document;

import static dev.amt.studio.internal.document.Songs.ACCOMPANIMENT;
import static dev.amt.studio.internal.document.Songs.BASS;
import static dev.amt.studio.internal.document.Songs.DRUMS;
import static dev.amt.studio.internal.document.Songs.MELODY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final Settings USUAL = Settings.defaults();

  private Redecoding.Source source;
  private Document heard;
  private EditState state;
  private Suggestions suggestions;

  /**
   * Those of a velocity over 50 are found, and the others nearly. The unheard are only in the
   * activations.
   */
  private void hear(List<EditorNote> notes, EditorNote... unheard) {
    source = Songs.source(Songs.of(notes));
    heard = Document.of(Project.of(source.decode(USUAL, TimeSpan.ALL), USUAL));
    state = new EditState(heard, Selection.NONE);
    suggestions =
        Songs.suggestions(
            heard, source, Stream.concat(notes.stream(), Stream.of(unheard)).toList());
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

  private static EditorNote note(
      TrackId part, double onset, double offset, int pitch, int velocity) {
    return new EditorNote(
        new Note(onset, offset, pitch, velocity).withConfidence(velocity / 127.0), part, false);
  }

  private static EditorNote sung(double onset, int pitch, double cents) {
    return new EditorNote(
        new Note(onset, onset + 1, pitch, 100, List.of(new Bend(onset, cents))), MELODY, false);
  }

  private List<FaintNote> faint(Document document, TrackId part) {
    return suggestions.faint(document, part, TimeSpan.ALL);
  }

  private static List<Integer> faintPitches(List<FaintNote> faint) {
    return faint.stream().map(one -> one.note().pitch()).toList();
  }

  private static List<Integer> pitches(EditState state) {
    return state.document().notes().all().stream().map(EditorNote::pitch).toList();
  }

  @Test
  void aFaintNoteIsFaintUntilItIsTaken() {
    hearChords();
    assertEquals(List.of(62, 67), faintPitches(faint(heard, ACCOMPANIMENT)));
    EditState taken = faint(heard, ACCOMPANIMENT).get(0).take(state);
    assertEquals(List.of(67), faintPitches(faint(taken.document(), ACCOMPANIMENT)));
    assertEquals(List.of(60, 64, 62, 65), pitches(taken));
  }

  @Test
  void anotherPartOnThePitchHidesNoFaintNote() {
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
  void aSungNoteThatLeansIsOfferedOnTheNextPitchInItsPlace() {
    hear(
        List.of(
            sung(0, 60, 0), sung(1, 62, 42), sung(2, 64, 5), sung(3, 65, -40), sung(4, 67, -5)));
    List<FaintNote> faint = faint(heard, MELODY);
    assertEquals(List.of(63, 64), faintPitches(faint));
    assertEquals(state, FaintNote.takeMissing(state, faint));
    EditState taken = faint.get(0).take(state);
    assertEquals(List.of(60, 63, 64, 65, 67), pitches(taken));
    assertEquals(sung(1, 63, -58).note(), taken.selection().notes().get(0).note());
    assertEquals(List.of(62, 64), faintPitches(faint(taken.document(), MELODY)));
    assertEquals(
        pitches(taken), pitches(Redecoding.whole(taken, USUAL.withSensitivity(1), source)));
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
            new Note(4, 5, 64, 100).withConfidence(100 / 127.0)),
        faint.get(1).take(faint.get(0).take(state)).document().notes().all().stream()
            .map(EditorNote::note)
            .toList());
  }

  @Test
  void aMonophonicTrackGetsNoNewNoteUnderAnEditedOne() {
    hear(
        List.of(
            note(BASS, 0, 1, 40, 100), note(BASS, 1.5, 2, 45, 30), note(MELODY, 1.5, 2, 40, 30)));
    EditState longer = NoteEdits.moveEnds(state.select(Selection.of(heard.notes().all())), 1);
    assertEquals(
        List.of(BASS, MELODY),
        Redecoding.whole(longer, USUAL.withSensitivity(1), source).document().notes().all().stream()
            .map(EditorNote::track)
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
    Optional<EditorNote> none = Optional.empty();
    Optional<EditorNote> first = suggestions.nextDoubt(heard, BASS, none, 1);
    Optional<EditorNote> second = suggestions.nextDoubt(heard, BASS, first, 1);
    assertEquals(45, first.orElseThrow().pitch());
    assertEquals(44, second.orElseThrow().pitch());
    assertEquals(first, suggestions.nextDoubt(heard, BASS, second, -1));
    assertEquals(first, Suggestions.NONE.nextDoubt(heard, BASS, none, 1), "with no recording");
    Document confirmed =
        NoteEdits.confirm(state.select(Selection.of(List.of(first.get())))).document();
    assertEquals(second, suggestions.nextDoubt(confirmed, BASS, none, 1));
    assertEquals(38, suggestions.nextDoubt(heard, DRUMS, none, 1).orElseThrow().pitch());

    Document old =
        heard.withNotes(
            NoteIndex.of(
                heard.notes().all().stream()
                    .map(one -> new EditorNote(one.note().withConfidence(1), one.track(), false))
                    .toList()));
    assertEquals(45, suggestions.nextDoubt(old, BASS, none, 1).orElseThrow().pitch());
  }

  private static Performance players(String... names) {
    return Performance.of(
        Stream.of(names)
            .map(
                name ->
                    Track.instrument(40)
                        .withName(name)
                        .withNotes(List.of(new Note(1, 2, name.charAt(2) - 50, 100))))
            .toArray(Track[]::new));
  }

  @Test
  void playersOfOneRoleKeepTheirOwnNotesEditsAndPrograms() {
    heard = Document.of(Project.of(players("Violin", "Cello"), USUAL));
    EditorNote low = heard.notes().all().get(0);
    EditState mended =
        NoteEdits.delete(new EditState(heard, Selection.of(List.of(low))))
            .with(heard.track(low.track()).withProgram(42));

    Project after =
        Redecoding.whole(mended, USUAL, (settings, span) -> players("Harp", "Cello", "Violin"))
            .document()
            .toProject();

    assertEquals(
        List.of("Violin 40 1", "Cello 42 0", "Harp 40 1"),
        after.performance().tracks().stream()
            .map(one -> one.name() + " " + one.program() + " " + one.notes().size())
            .toList());
    assertEquals(List.of(low.note()), after.edits().get("Cello").erased());
  }

  @Test
  void anInstrumentThatIsHeardAsAnotherKeepsItsEdits() {
    heard = Songs.of(new Note(1, 2, 60, 80));
    EditState moved =
        NoteEdits.move(new EditState(heard, Selection.of(heard.notes().all())), 0, 2, 0);
    Performance guitar =
        Performance.of(
            Track.instrument(24)
                .withNotes(List.of(new Note(1, 2, 60, 80), new Note(3, 4, 64, 80))));

    assertEquals(
        List.of(
            Track.instrument(24)
                .withNotes(List.of(new Note(1, 2, 62, 80), new Note(3, 4, 64, 80)))),
        Redecoding.whole(moved, USUAL, (settings, span) -> guitar)
            .document()
            .toProject()
            .performance()
            .tracks());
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
    EditState passage =
        Redecoding.passage(
            state,
            new TrackSpan(new TimeSpan(2.5, 4.5), Optional.empty()),
            USUAL.withSensitivity(1),
            source);
    assertEquals(List.of(60, 64, 62, 65), pitches(passage));
    assertEquals(
        List.of(60, 62), pitches(Redecoding.whole(passage, USUAL.withSensitivity(0), source)));
  }

  @Test
  void aPassageOfOnePartLeavesTheOthersTheirs() {
    hear(
        List.of(
            note(BASS, 1, 2, 40, 30),
            note(MELODY, 1.1, 2, 70, 30),
            note(DRUMS, 1.2, 1.2, 38, 30),
            note(BASS, 3, 4, 41, 30)));
    EditState all =
        Redecoding.passage(
            state,
            new TrackSpan(new TimeSpan(0, 5), Optional.empty()),
            USUAL.withSensitivity(1),
            source);
    EditState fewer =
        Redecoding.passage(
            all, new TrackSpan(new TimeSpan(0.5, 2.5), Optional.of(BASS)), USUAL, source);
    assertEquals(List.of(70, 38, 41), pitches(fewer));
    assertEquals(
        pitches(fewer), pitches(Redecoding.whole(fewer, USUAL.withSensitivity(0), source)));
  }
}
