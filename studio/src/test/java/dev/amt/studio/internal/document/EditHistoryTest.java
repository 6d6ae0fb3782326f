package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Edits of so many notes that another thread works them out. */
class EditHistoryTest {
  private static final int MANY = EditHistory.MOST_NOTES_AT_ONCE + 1;

  private final Document first =
      Songs.of(
          IntStream.range(0, MANY)
              .mapToObj(at -> new Note(at, at + 1, 60, 80))
              .toArray(Note[]::new));
  private final EditHistory history = new EditHistory(first);
  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

  @BeforeEach
  void selectAll() {
    history.select(Selection.of(first.notes().all()));
  }

  private UnaryOperator<EditState> up(int semitones) {
    return state -> gate.join() ? NoteEdits.move(state, 0, semitones, 0) : state;
  }

  private List<Integer> pitches() {
    return history.document().notes().all().stream().map(EditorNote::pitch).distinct().toList();
  }

  @Test
  void theCallerGoesOnAndTheEditsKeepTheirOrder() {
    List<List<Integer>> told = new ArrayList<>();
    history.start("One", MANY, up(1), changed -> told.add(pitches()));
    history.poll();
    assertTrue(history.isChanging());
    assertSame(first, history.document());
    gate.complete(true);
    history.start("Two", MANY, up(2), changed -> told.add(pitches()));
    history.undo();
    assertEquals(List.of(List.of(61), List.of(63)), told);
    assertEquals(List.of(61), pitches());
    assertEquals(Optional.of("Two"), history.redoName());
  }

  @Test
  void aDragEndsOnItsLastMoveAsOneStep() {
    history.drag(up(1));
    history.drag(up(2));
    history.drag(up(5));
    history.drop("Move");
    history.cancelDrag();
    gate.complete(true);
    history.finish();
    assertFalse(history.isChanging());
    assertEquals(List.of(65), pitches());
    history.undo();
    assertSame(first, history.document());
  }

  @Test
  void aDragCatchesUpAndCanBeTakenBack() {
    gate.complete(true);
    history.drag(up(1));
    history.drag(up(2));
    history.finish();
    history.finish();
    assertEquals(List.of(62), pitches());
    history.drag(up(3));
    history.cancelDrag();
    history.finish();
    assertSame(first, history.document());
    assertEquals(Optional.empty(), history.undoName());
  }

  @Test
  void aFailureLeavesTheDocumentAsItWas() {
    gate.completeExceptionally(new IllegalStateException());
    history.start("One", MANY, up(1), changed -> {});
    assertThrows(CompletionException.class, history::finish);
    assertFalse(history.isChanging());
    assertSame(first, history.document());
  }
}
