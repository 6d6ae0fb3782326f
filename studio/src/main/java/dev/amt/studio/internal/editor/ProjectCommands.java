package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.sound.Transport;
import dev.amt.studio.internal.widgets.CommandMenu.Command;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Makes commands for whichever project is on show. Each menu extends it. */
class ProjectCommands {
  final Supplier<Optional<OpenProject>> project;

  ProjectCommands(Supplier<Optional<OpenProject>> project) {
    this.project = project;
  }

  static void forEachPart(BiConsumer<Part, String> withDigit) {
    int digit = 1;
    for (Part part : Part.BAND) {
      withDigit.accept(part, Integer.toString(digit++));
    }
  }

  /** A command for an open document. None runs in the middle of a drag. */
  Command command(String name, Runnable action) {
    return Command.of(name, action).when(this::getReady);
  }

  /** What a command may do, and to which notes, depends on the edit before it. */
  private boolean getReady() {
    boolean free = project.get().filter(open -> !open.view().roll().isDragging()).isPresent();
    if (free) {
      history().finish();
    }
    return free;
  }

  Command onSelection(String name, Runnable action) {
    return command(name, action).when(() -> !selection().isEmpty());
  }

  Command aloud(String name, UnaryOperator<Draft> change) {
    return onSelection(name, () -> edit(name, change));
  }

  void edit(String name, UnaryOperator<Draft> change) {
    edit(name, selection().notes().size(), change);
  }

  /** An edit of so many notes. */
  void edit(String name, int notes, UnaryOperator<Draft> change) {
    workspace().applyAloud(name, notes, change, this::reveal);
  }

  void revealing(Runnable command) {
    command.run();
    reveal();
  }

  /** Brings the selection into sight if none of it is. */
  private void reveal() {
    List<ProjectNote> notes = selection().notes();
    TimeSpan visible = navigation().visible();
    if (notes.size() == 1
        || selection()
            .extent()
            .filter(span -> span.to() < visible.from() || span.from() > visible.to())
            .isPresent()) {
      navigation().reveal(notes.get(0));
    }
  }

  double landing(int pitch) {
    return workspace().snapped(playhead(), Workspace.ATTACK_REACH_SECONDS, pitch);
  }

  OpenProject open() {
    return project.get().orElseThrow();
  }

  Workspace workspace() {
    return open().workspace();
  }

  EditHistory history() {
    return workspace().history();
  }

  Selection selection() {
    return workspace().selection();
  }

  Navigation navigation() {
    return workspace().navigation();
  }

  Transport transport() {
    return workspace().player().transport();
  }

  double playhead() {
    return workspace().player().seconds();
  }
}
