package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.session.OpenProject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Undo, the clipboard, selecting and snapping. */
final class EditMenu extends ProjectMenu {
  private List<EditorNote> clipboard = List.of();

  EditMenu(Supplier<Optional<OpenProject>> project) {
    super("Edit", project);
    command("menu Z", "Undo", this::undo)
        .when(
            () -> history().undoName().isPresent() || open().decoding().hasRequests(),
            because("There is nothing to undo"))
        .named(() -> stepName("Undo", EditHistory::undoName));
    command("menu shift Z|menu Y", "Redo", this::redo)
        .when(() -> history().redoName().isPresent(), because("There is nothing to redo"))
        .named(() -> stepName("Redo", EditHistory::redoName));
    addSeparator();
    onSelection("menu X", "Cut", this::cut).inPopup();
    onSelection("menu C", "Copy", () -> clipboard = selection().notes()).inPopup();
    command("menu V", "Paste", this::paste)
        .when(
            () -> !clipboard.isEmpty(), because("There is nothing to paste: copy some notes first"))
        .inPopup();
    onSelection("menu D", "Duplicate", () -> editSelected("Duplicate", NoteEdits::duplicate))
        .inPopup();
    onSelection("DELETE|BACK_SPACE", "Delete", () -> editSelected("Delete", NoteEdits::delete))
        .inPopup();
    addSeparator();
    command("menu A", "Select all", () -> history().select(Selection.of(document().notes().all())));
    command("menu shift A", "Select all of the track", this::selectTrack);
    item("ESCAPE", "Select nothing", this::escape).when(() -> project.get().isPresent());
    command("menu RIGHT", "Select the next note", () -> selectNeighbour(1));
    command("menu LEFT", "Select the previous note", () -> selectNeighbour(-1));
    addSeparator();
    snap("shift A", "Snap to attacks", Workspace.Snap.ATTACKS);
    snap("shift G", "Snap to the grid", Workspace.Snap.GRID);
    snap("shift O", "Snap to nothing", Workspace.Snap.OFF);
    command("menu PERIOD", "Finer grid", () -> stepGrid(1));
    command("menu COMMA", "Coarser grid", () -> stepGrid(-1));
  }

  private void snap(String keys, String name, Workspace.Snap snap) {
    tick(keys, name, () -> workspace().snap() == snap, () -> workspace().setSnap(snap));
  }

  private String stepName(String verb, Function<EditHistory, Optional<String>> step) {
    Optional<String> name = project.get().flatMap(any -> step.apply(history()));
    return verb + name.map(one -> " “" + one + "”").orElse("");
  }

  /** An edit that is still being worked out is the last one. */
  private void undo() {
    if (open().decoding().hasRequests()) {
      open().decoding().cancel();
    } else {
      history().undo();
      reveal();
    }
  }

  private void redo() {
    history().redo();
    reveal();
  }

  private void cut() {
    clipboard = selection().notes();
    editSelected("Cut", NoteEdits::cut);
  }

  private void editSelected(String name, UnaryOperator<EditState> change) {
    edit(name, selection().notes().size(), change);
  }

  private void paste() {
    List<EditorNote> copied = clipboard;
    double seconds = landing(-1);
    edit("Paste", copied.size(), state -> NoteEdits.paste(state, copied, seconds));
  }

  private void escape() {
    if (open().view().roll().isDragging()) {
      open().view().roll().cancelDrag();
    } else {
      history().select(Selection.NONE);
    }
  }

  /** As a passage, so that one of several can be given a sensitivity and a range of its own. */
  private void selectTrack() {
    List<EditorNote> notes = document().notes().all();
    notes.removeIf(note -> !note.isOn(workspace().track()));
    TimeSpan all = new TimeSpan(0, navigation().end());
    history()
        .select(document().soloist().isEmpty() ? Selection.of(notes, all) : Selection.of(notes));
  }

  /** On the track of the selected note; with none, on the selected track from the playhead. */
  private void selectNeighbour(int step) {
    Comparator<EditorNote> onward = step > 0 ? EditorNote.BY_ONSET : EditorNote.BY_ONSET.reversed();
    Optional<EditorNote> last = selection().notes().stream().max(onward);
    TrackId track = last.map(EditorNote::track).orElse(workspace().track());
    double from = last.map(EditorNote::onset).orElse(playhead());
    Predicate<EditorNote> beyond =
        note ->
            last.isPresent()
                ? onward.compare(note, last.get()) > 0
                : step * (note.onset() - from) >= 0;
    document()
        .notes()
        .first(from, step, beyond.and(note -> note.isOn(track)))
        .ifPresentOrElse(
            this::touch, because("There is no further note in " + document().track(track).name()));
  }

  private void stepGrid(int step) {
    workspace().stepGrid(step);
    String lines = Labels.count(workspace().grid().linesPerBeat(), "line");
    open().say("The grid has " + lines + " to a beat");
  }
}
