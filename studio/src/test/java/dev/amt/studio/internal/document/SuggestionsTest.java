package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final Settings USUAL = Settings.defaults();

  private final Redecoding.Evidence evidence =
      Songs.evidence(
          Songs.of(
                  new Note(1, 2, 60, 120),
                  new Note(1.03, 2, 64, 80),
                  new Note(3, 4, 62, 30),
                  new Note(5, 6, 65, 55),
                  new Note(7, 8, 67, 30))
              .toProject()
              .performance());
  private final Document heard =
      Document.of(Project.of(evidence.decode(USUAL, TimeSpan.ALL), USUAL));
  private final Draft draft = new Draft(heard, Selection.NONE);
  private final Suggestions suggestions =
      Suggestions.of(USUAL, evidence).ranked(USUAL, evidence, note -> 0);

  private static List<Integer> pitches(List<ProjectNote> notes) {
    return notes.stream().map(ProjectNote::pitch).toList();
  }

  @Test
  void aFaintNoteIsFaintUntilItIsTaken() {
    List<ProjectNote> faint = suggestions.faint(heard, TimeSpan.ALL);
    assertEquals(List.of(62, 67), pitches(faint));

    Document taken = NoteEdits.accept(draft, faint.subList(0, 1)).document();

    assertEquals(List.of(67), pitches(suggestions.faint(taken, TimeSpan.ALL)));
    assertEquals(List.of(60, 64, 62, 65), pitches(taken.notes().all()));
  }

  @Test
  void theLeastSureNoteComesFirstUntilItIsConfirmed() {
    int first = suggestions.nextDoubt(heard, -1, 1).orElseThrow();
    int second = suggestions.nextDoubt(heard, first, 1).orElseThrow();
    ProjectNote weakest = suggestions.doubtfulNote(heard, first).orElseThrow();

    assertEquals(65, weakest.pitch());
    assertEquals(64, suggestions.doubtfulNote(heard, second).orElseThrow().pitch());
    assertEquals(OptionalInt.of(first), suggestions.nextDoubt(heard, second, -1));
    assertEquals(
        OptionalInt.of(second),
        suggestions.nextDoubt(NoteEdits.accept(draft, List.of(weakest)).document(), -1, 1));
  }

  @Test
  void anAttackOnTheSameKeyWins() {
    assertEquals(OptionalDouble.of(1), suggestions.attackNear(1.04, 0.1, 60));
    assertEquals(OptionalDouble.of(1.03), suggestions.attackNear(1.04, 0.1, 72));
    assertEquals(OptionalDouble.empty(), suggestions.attackNear(2.5, 0.1, 60));
  }

  @Test
  void aPassageKeepsItsSensitivityWhenTheWholeChanges() {
    Draft passage =
        Redecoding.passage(draft, new TimeSpan(2.5, 4.5), USUAL.withSensitivity(1), evidence);
    assertEquals(List.of(60, 64, 62, 65), pitches(passage.document().notes().all()));

    Draft whole = Redecoding.whole(passage, USUAL.withSensitivity(0), evidence);

    assertEquals(List.of(60, 62), pitches(whole.document().notes().all()));
  }
}
