package dev.amt.studio.internal.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The present draft, with undo and redo. One thread changes it; any may ask for the document. */
@SuppressWarnings("ReferenceEquality") // An edit that changes nothing gives the same document.
public final class EditHistory {
  /** In notes, of about 100 bytes. Past it the oldest steps go, after thousands of usual ones. */
  private static final long MOST_WEIGHT = 1_000_000;

  private static final long STEP_WEIGHT = 100;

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
    Draft after = command.apply(draft);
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
    Draft start = beforeDrag == null ? draft : beforeDrag;
    beforeDrag = start;
    draft = command.apply(start);
  }

  public boolean isDragging() {
    return beforeDrag != null;
  }

  /** Ends a drag, if there is one, and makes what it shows a step. */
  public void drop(String name) {
    Draft shown = draft;
    cancelDrag();
    apply(name, start -> shown);
  }

  public void cancelDrag() {
    draft = beforeDrag == null ? draft : beforeDrag;
    beforeDrag = null;
  }

  public Optional<String> undoName() {
    return Optional.ofNullable(done.peekLast()).map(Step::name);
  }

  public Optional<String> redoName() {
    return Optional.ofNullable(undone.peekLast()).map(Step::name);
  }

  public void undo() {
    if (!done.isEmpty()) {
      undone.addLast(pop());
      draft = undone.getLast().before();
      lastKey = null;
    }
  }

  public void redo() {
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
