package dev.amt.studio.internal.menu;

import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.CommandMenu;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A menu of commands for whichever project is on show. */
abstract class ProjectMenu extends CommandMenu {
  /** So many tracks have a digit. The list at the side has all. */
  private static final int DIGITS = 8;

  final Supplier<Optional<OpenProject>> project;

  ProjectMenu(String name, Supplier<Optional<OpenProject>> project) {
    super(name);
    this.project = project;
  }

  final CommandMenu sub(String name) {
    CommandMenu inner = new CommandMenu(name);
    add(inner);
    return inner;
  }

  final boolean getReady() {
    return project.get().filter(OpenProject::getReady).isPresent();
  }

  final Command command(String keys, String name, Runnable action) {
    return item(keys, name, action).when(this::getReady);
  }

  final Command tick(String keys, String name, BooleanSupplier on, Runnable action) {
    return toggle(keys, name, on, action).when(this::getReady);
  }

  final Command onSelection(String keys, String name, Runnable action) {
    return withSelection(command(keys, name, action));
  }

  final Command withSelection(Command command) {
    return command.when(
        () -> !selection().isEmpty(),
        because("Select a note first: click it, or drag a box around some"));
  }

  /** Tells the user why nothing has happened. */
  final Runnable because(String reason) {
    return () -> open().refuse(reason);
  }

  /**
   * An edit of the selected notes, which sound after it, with what is said if it changes nothing.
   */
  final Command aloud(String keys, String name, UnaryOperator<EditState> change, String whyNot) {
    return aloud(this, keys, name, change, whyNot);
  }

  final Command aloud(
      CommandMenu menu, String keys, String name, UnaryOperator<EditState> change, String whyNot) {
    return withSelection(
        menu.item(keys, name, () -> edit(name, change, whyNot)).when(this::getReady));
  }

  /**
   * Adds a submenu with an item for each track. Its shortcut is some keys with the track's digit.
   */
  final List<Command> tracks(
      String name, String keys, String before, Predicate<TrackId> on, Consumer<TrackId> action) {
    CommandMenu menu = sub(name);
    List<Command> all = new ArrayList<>();
    for (int digit = 1; digit <= DIGITS; digit++) {
      int skipped = digit - 1;
      Supplier<Optional<EditorTrack>> track =
          () ->
              project
                  .get()
                  .flatMap(any -> document().listedTracks().stream().skip(skipped).findFirst());
      Supplier<TrackId> id = () -> track.get().orElseThrow().id();
      all.add(
          menu.toggle(keys + digit, name, () -> on.test(id.get()), () -> action.accept(id.get()))
              .when(this::getReady)
              .when(() -> track.get().isPresent(), because("There is no track " + digit))
              .named(() -> track.get().map(one -> before + one.name()).orElse("")));
    }
    return all;
  }

  final void edit(String name, UnaryOperator<EditState> change, String whyNot) {
    edit(name, selection().notes().size(), change, whyNot);
  }

  /** An edit of so many notes. */
  final void edit(String name, int notes, UnaryOperator<EditState> change, String whyNot) {
    workspace()
        .applyAloud(
            name,
            notes,
            change,
            changed -> {
              if (changed) {
                reveal();
              } else {
                because(whyNot).run();
              }
            });
  }

  /** An edit that always changes something. */
  final void edit(String name, int notes, UnaryOperator<EditState> change) {
    edit(name, notes, change, "");
  }

  final void editTimeline(String name, UnaryOperator<Timeline> change, String whyNot) {
    if (!workspace().editTimeline(name, change)) {
      because(whyNot).run();
    }
  }

  /** Brings the selection into sight if none of it is. */
  final void reveal() {
    TimeSpan visible = navigation().visible();
    TimeSpan span = selection().extent().orElse(visible);
    if (selection().notes().size() == 1
        || span.to() < visible.from()
        || span.from() > visible.to()) {
      navigation().reveal(selection().notes().get(0));
    }
  }

  final void touch(EditorNote note) {
    workspace().touch(note);
    reveal();
  }

  final double landing(int pitch) {
    return workspace().snapped(playhead(), Workspace.ATTACK_REACH_SECONDS, pitch);
  }

  final OpenProject open() {
    return project.get().orElseThrow();
  }

  final Workspace workspace() {
    return open().workspace();
  }

  final EditHistory history() {
    return workspace().history();
  }

  final Document document() {
    return workspace().document();
  }

  final Selection selection() {
    return workspace().selection();
  }

  final Navigation navigation() {
    return workspace().navigation();
  }

  final double playhead() {
    return workspace().player().seconds();
  }
}
