package dev.amt.studio.internal.editor;

import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.CommandMenu.Command;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Undo, the clipboard, selecting and snapping. */
final class EditMenu extends ProjectCommands {
  private List<ProjectNote> clipboard = List.of();

  EditMenu(Supplier<Optional<OpenProject>> project) {
    super(project);
  }

  CommandMenu build() {
    return new CommandMenu("Edit")
        .add(
            "menu Z",
            command("Undo", this::undo)
                .when(() -> history().undoName().isPresent() || open().evidence().hasRequests())
                .named(() -> stepName("Undo", EditHistory::undoName)))
        .add(
            "menu shift Z|menu Y",
            command("Redo", () -> revealing(history()::redo))
                .when(() -> history().redoName().isPresent())
                .named(() -> stepName("Redo", EditHistory::redoName)))
        .line()
        .add("menu X", onSelection("Cut", this::cut))
        .add("menu C", onSelection("Copy", () -> clipboard = selection().notes()))
        .add("menu V", command("Paste", this::paste).when(() -> !clipboard.isEmpty()))
        .add("menu D", aloud("Duplicate", draft -> NoteEdits.duplicate(draft, workspace().grid())))
        .add("DELETE|BACK_SPACE", aloud("Delete", NoteEdits::delete))
        .line()
        .add(
            "menu A",
            command(
                "Select all",
                () -> history().select(Selection.of(history().document().notes().all()))))
        .add("menu shift A", command("Select the part", this::selectPart))
        .add(
            "ESCAPE",
            Command.of("Select nothing", this::escape).when(() -> project.get().isPresent()))
        .add("menu RIGHT", command("Select the next note", () -> selectNeighbour(1)))
        .add("menu LEFT", command("Select the previous note", () -> selectNeighbour(-1)))
        .line()
        .add("shift A", snap("Snap to attacks", Workspace.Snap.ATTACKS))
        .add("shift G", snap("Snap to the grid", Workspace.Snap.GRID))
        .add("shift O", snap("Snap to nothing", Workspace.Snap.OFF))
        .add("menu PERIOD", command("Finer grid", () -> stepGrid(1)))
        .add("menu COMMA", command("Coarser grid", () -> stepGrid(-1)));
  }

  private Command snap(String name, Workspace.Snap snap) {
    return command(name, () -> workspace().setSnap(snap))
        .tickedIf(() -> workspace().snap() == snap);
  }

  private String stepName(String verb, Function<EditHistory, Optional<String>> step) {
    return project
        .get()
        .flatMap(open -> step.apply(open.workspace().history()))
        .map(name -> verb + " “" + name + "”")
        .orElse(verb);
  }

  /** An edit that is still being worked out is the last one. */
  private void undo() {
    if (open().evidence().hasRequests()) {
      open().evidence().cancel();
    } else {
      revealing(history()::undo);
    }
  }

  private void cut() {
    clipboard = selection().notes();
    edit("Cut", NoteEdits::delete);
  }

  private void paste() {
    List<ProjectNote> copied = clipboard;
    double seconds = landing(-1);
    edit("Paste", copied.size(), draft -> NoteEdits.paste(draft, copied, seconds));
  }

  private void escape() {
    if (open().view().roll().isDragging()) {
      open().view().roll().cancelDrag();
    } else {
      history().select(Selection.NONE);
    }
  }

  /** As a passage, so that the part can be given a sensitivity and a range of its own. */
  private void selectPart() {
    List<ProjectNote> notes = history().document().notes().all();
    notes.removeIf(note -> note.part() != workspace().part());
    history()
        .select(
            history().document().rest().hasParts()
                ? Selection.of(notes, new TimeSpan(0, navigation().end()))
                : Selection.of(notes));
  }

  /** Within the part of the selected note; with none, in the lit part from the playhead. */
  private void selectNeighbour(int step) {
    Optional<ProjectNote> from =
        selection().notes().stream()
            .max((one, other) -> step * ProjectNote.BY_ONSET.compare(one, other));
    Predicate<ProjectNote> isNext =
        note ->
            from.map(
                    one ->
                        note.part() == one.part()
                            && step * ProjectNote.BY_ONSET.compare(note, one) > 0)
                .orElseGet(
                    () ->
                        note.part() == workspace().part()
                            && step * (note.onset() - playhead()) >= 0);
    history()
        .document()
        .notes()
        .first(from.map(ProjectNote::onset).orElse(playhead()), step, isNext)
        .ifPresent(note -> revealing(() -> workspace().touch(note)));
  }

  private void stepGrid(int step) {
    workspace().stepGrid(step);
    open()
        .say(
            "The grid has "
                + Labels.count(workspace().grid().linesPerBeat(), "line")
                + " to a beat");
  }
}
