package dev.amt.studio.internal.document;

import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A document and what is selected in it: what a command takes, and gives. */
public record Draft(Document document, Selection selection) {
  public Draft select(Selection other) {
    return new Draft(document, other);
  }

  /** Changes what is not a note. */
  public Draft withRest(UnaryOperator<Project> change) {
    return new Draft(document.with(change.apply(document.rest())), selection);
  }

  /** Replaces each selected note. One that comes back equal stays as it was. */
  Draft map(UnaryOperator<ProjectNote> change) {
    int count = selection.notes().size();
    List<ProjectNote> out = new ArrayList<>(count);
    List<ProjectNote> in = new ArrayList<>(count);
    List<ProjectNote> selected = new ArrayList<>(count);
    for (ProjectNote old : selection.notes()) {
      ProjectNote changed = change.apply(old);
      boolean same =
          changed.pitch() == old.pitch()
              && changed.part() == old.part()
              && changed.note().equals(old.note());
      if (!same) {
        out.add(old);
        in.add(changed);
      }
      selected.add(same ? old : changed);
    }
    return out.isEmpty() ? this : new Draft(changed(out, in), Selection.of(selected));
  }

  /** Replaces some notes with others, which are then the selection. */
  Draft replace(List<ProjectNote> out, List<ProjectNote> in) {
    return out.isEmpty() && in.isEmpty() ? this : new Draft(changed(out, in), Selection.of(in));
  }

  /** What was heard and is replaced, and all that is deleted, must not be heard again. */
  private Document changed(List<ProjectNote> out, List<ProjectNote> in) {
    List<ProjectNote> erased = new ArrayList<>(out.size());
    for (ProjectNote note : out) {
      if (in.isEmpty() || !note.edited()) {
        erased.add(NoteShapes.withoutBends(note));
      }
    }
    return new Document(
        document.notes().change(out, in),
        document.erased().change(List.of(), erased),
        document.rest());
  }
}
