package dev.amt.studio.internal.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The present state, with undo and redo. One thread changes it; any may ask for the document. An
 * edit of many notes is worked out on another thread, and whatever changes the history next waits
 * for it.
 */
@SuppressWarnings("ReferenceEquality") // An edit that changes nothing gives the same document.
public final class EditHistory {
  /** In notes, of about 100 bytes. Past it the oldest steps go, after thousands of usual ones. */
  private static final long MOST_WEIGHT = 1_000_000;

  private static final long STEP_WEIGHT = 100;

  /** Editing so many notes takes about a millisecond. */
  static final int MOST_NOTES_AT_ONCE = 1000;

  /** A command that is being worked out on a state, and what becomes of its result. */
  private record Work(
      EditState from, CompletableFuture<EditState> result, Consumer<EditState> then) {}

  private record Step(String name, EditState before, EditState after) {
    long weight() {
      Document old = before.document();
      Document now = after.document();
      return STEP_WEIGHT
          + (now.notes().churn() - old.notes().churn())
          + (now.erased().churn() - old.erased().churn())
          + (before.selection().notes().size() + after.selection().notes().size()) / 4
          + (now.rest() == old.rest() ? 0 : now.beats().size() / 2);
    }
  }

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private volatile EditState state;
  private @Nullable Object lastKey;
  private @Nullable EditState beforeDrag;
  private UnaryOperator<EditState> dragged = UnaryOperator.identity();
  private @Nullable Work work;
  private long weight;

  public EditHistory(Document first) {
    state = new EditState(first, Selection.NONE);
  }

  public EditState state() {
    return state;
  }

  public Document document() {
    return state.document();
  }

  public Selection selection() {
    return state.selection();
  }

  public void select(Selection selection) {
    finish();
    state = state.select(selection);
  }

  /** Runs a command as a step of its own, and returns whether it changed the document. */
  public boolean apply(String name, UnaryOperator<EditState> command) {
    return apply(name, new Object(), command);
  }

  /**
   * Like the other, but joins the last step if that had an equal key, as the turns of a knob do.
   */
  public boolean apply(String name, Object key, UnaryOperator<EditState> command) {
    finish();
    return take(name, key, command.apply(state));
  }

  /**
   * Runs a command on so many notes as a step: at once if they are few. The last argument then
   * hears whether the document has changed.
   */
  public void start(
      String name, int notes, UnaryOperator<EditState> command, Consumer<Boolean> changed) {
    finish();
    run(state, notes, command, after -> changed.accept(take(name, new Object(), after)));
  }

  private void run(
      EditState from, int notes, UnaryOperator<EditState> command, Consumer<EditState> then) {
    if (notes > MOST_NOTES_AT_ONCE) {
      work = new Work(from, CompletableFuture.supplyAsync(() -> command.apply(from)), then);
    } else {
      then.accept(command.apply(from));
    }
  }

  /** Takes in the edit that is being worked out, if it is ready. */
  public void poll() {
    if (work != null && work.result().isDone()) {
      finish();
    }
  }

  /** Waits for the edit that is being worked out, if any, and takes it in. */
  public void finish() {
    Work last = work;
    if (last != null) {
      work = null;
      state = last.from();
      last.then().accept(last.result().join());
    }
  }

  private boolean take(String name, Object key, EditState after) {
    boolean changed = after.document() != state.document();
    if (changed) {
      EditState before = key.equals(lastKey) ? pop().before() : state;
      undone.clear();
      push(new Step(name, before, after));
      lastKey = key;
    }
    state = after;
    return changed;
  }

  /** Shows a command on the state as it was when the drag began, in place of the last one shown. */
  public void drag(UnaryOperator<EditState> command) {
    if (beforeDrag == null) {
      finish();
      beforeDrag = state;
    }
    dragged = command;
    if (work == null) {
      showDrag(beforeDrag);
    }
  }

  /** The moves that come while one is worked out are passed over, but for the last. */
  private void showDrag(EditState start) {
    UnaryOperator<EditState> command = dragged;
    Consumer<EditState> show =
        shown -> {
          state = shown;
          if (dragged != command) {
            showDrag(start);
          }
        };
    run(start, start.selection().notes().size(), command, show);
  }

  /** Whether the state is not yet a step: a drag goes on, or an edit is being worked out. */
  public boolean isChanging() {
    return beforeDrag != null || work != null;
  }

  /** Ends a drag, if there is one, and makes its last command a step. */
  public void drop(String name) {
    EditState start = beforeDrag;
    EditState shown = state;
    if (start != null && work == null) {
      cancelDrag();
      take(name, new Object(), shown);
    } else if (start != null) {
      beforeDrag = null;
      run(start, start.selection().notes().size(), dragged, last -> take(name, new Object(), last));
    }
  }

  public void cancelDrag() {
    if (beforeDrag != null) {
      state = beforeDrag;
      beforeDrag = null;
      work = null;
    }
  }

  public Optional<String> undoName() {
    return Optional.ofNullable(done.peekLast()).map(Step::name);
  }

  public Optional<String> redoName() {
    return Optional.ofNullable(undone.peekLast()).map(Step::name);
  }

  public void undo() {
    finish();
    if (!done.isEmpty()) {
      undone.addLast(pop());
      state = undone.getLast().before();
      lastKey = null;
    }
  }

  public void redo() {
    finish();
    if (!undone.isEmpty()) {
      push(undone.removeLast());
      state = done.getLast().after();
    }
  }

  private void push(Step step) {
    done.addLast(step);
    weight += step.weight();
    while (weight > MOST_WEIGHT && done.size() > 1) {
      weight -= done.removeFirst().weight();
    }
  }

  private Step pop() {
    weight -= done.getLast().weight();
    return done.removeLast();
  }
}
