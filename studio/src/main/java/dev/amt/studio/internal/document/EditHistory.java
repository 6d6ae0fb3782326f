package dev.amt.studio.internal.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The present draft, with undo and redo. One thread changes it; any may ask for the document. An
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

  /** A command that is being worked out on a draft, and what becomes of its result. */
  private record Work(Draft from, CompletableFuture<Draft> result, Consumer<Draft> then) {}

  private record Step(String name, Draft before, Draft after) {
    long weight() {
      Document old = before.document();
      Document now = after.document();
      return STEP_WEIGHT
          + (now.notes().churn() - old.notes().churn())
          + (now.erased().churn() - old.erased().churn())
          + (before.selection().notes().size() + after.selection().notes().size()) / 4
          + (now.rest() == old.rest() ? 0 : now.rest().beats().size() / 4);
    }
  }

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private volatile Draft draft;
  private @Nullable Object lastKey;
  private @Nullable Draft beforeDrag;
  private UnaryOperator<Draft> dragged = UnaryOperator.identity();
  private @Nullable Work work;
  private long weight;

  public EditHistory(Document first) {
    draft = new Draft(first, Selection.NONE);
  }

  public Draft draft() {
    return draft;
  }

  public Document document() {
    return draft.document();
  }

  public Selection selection() {
    return draft.selection();
  }

  public void select(Selection selection) {
    finish();
    draft = draft.select(selection);
  }

  /** Runs a command as a step of its own, and returns whether it changed the document. */
  public boolean apply(String name, UnaryOperator<Draft> command) {
    return apply(name, new Object(), command);
  }

  /**
   * Like the other, but joins the last step if that had an equal key, as the turns of a knob do.
   */
  public boolean apply(String name, Object key, UnaryOperator<Draft> command) {
    finish();
    return take(name, key, command.apply(draft));
  }

  /**
   * Runs a command on so many notes as a step: at once if they are few. The last argument runs once
   * the document has changed.
   */
  public void start(String name, int notes, UnaryOperator<Draft> command, Runnable changed) {
    finish();
    run(
        draft,
        notes,
        command,
        after -> {
          if (take(name, new Object(), after)) {
            changed.run();
          }
        });
  }

  private void run(Draft from, int notes, UnaryOperator<Draft> command, Consumer<Draft> then) {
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
      draft = last.from();
      last.then().accept(last.result().join());
    }
  }

  private boolean take(String name, Object key, Draft after) {
    boolean changed = after.document() != draft.document();
    if (changed) {
      Draft before = key.equals(lastKey) ? pop().before() : draft;
      undone.clear();
      push(new Step(name, before, after));
      lastKey = key;
    }
    draft = after;
    return changed;
  }

  /** Shows a command on the draft as it was when the drag began, in place of the last one shown. */
  public void drag(UnaryOperator<Draft> command) {
    if (beforeDrag == null) {
      finish();
      beforeDrag = draft;
    }
    dragged = command;
    if (work == null) {
      showDrag(beforeDrag);
    }
  }

  /** The moves that come while one is worked out are passed over, but for the last. */
  private void showDrag(Draft start) {
    UnaryOperator<Draft> command = dragged;
    run(
        start,
        start.selection().notes().size(),
        command,
        shown -> {
          draft = shown;
          if (dragged != command) {
            showDrag(start);
          }
        });
  }

  /** Whether the draft is not yet a step: a drag goes on, or an edit is being worked out. */
  public boolean isChanging() {
    return beforeDrag != null || work != null;
  }

  /** Ends a drag, if there is one, and makes its last command a step. */
  public void drop(String name) {
    Draft start = beforeDrag;
    Draft shown = draft;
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
      draft = beforeDrag;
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
      draft = undone.getLast().before();
      lastKey = null;
    }
  }

  public void redo() {
    finish();
    if (!undone.isEmpty()) {
      push(undone.removeLast());
      draft = done.getLast().after();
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
