package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.sound.Transport;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.CommandMenu.Command;
import dev.amt.studio.internal.widgets.Style;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JPopupMenu;

/** The menus of what can be done to an open document, with every shortcut. */
final class EditorMenus {
  private static final double FINE_SECONDS = 0.01;
  private static final int VELOCITY_STEP = 8;
  private static final double SENSITIVITY_STEP = 0.05;
  private static final double FADE_STEP = 0.25;
  private static final Set<String> IN_POPUP =
      Set.of(
          "Cut",
          "Copy",
          "Paste",
          "Duplicate",
          "Delete",
          "Split",
          "Join",
          "Quantise",
          "Velocity…",
          "Confirm",
          "Loop the selection");

  private final Supplier<Optional<OpenProject>> project;
  private final CommandMenu partMenu = new CommandMenu("Move to part");
  private final List<CommandMenu> menus;
  private List<ProjectNote> clipboard = List.of();
  private int doubtRank = -1;
  private List<ProjectNote> doubtsRanked = List.of();

  /** The project is the one that is on show, if any. */
  EditorMenus(Supplier<Optional<OpenProject>> project) {
    this.project = project;
    menus = List.of(edit(), notes(), network(), bars(), play());
  }

  List<CommandMenu> menus() {
    return menus;
  }

  /** For a right click: the usual commands on the selection. */
  JPopupMenu popup() {
    JPopupMenu popup = new JPopupMenu();
    menus.forEach(menu -> menu.copyTo(popup, IN_POPUP::contains));
    partMenu.copyTo(popup, any -> true);
    return popup;
  }

  private CommandMenu edit() {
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
        .add(
            "menu V",
            command(
                    "Paste",
                    () -> edit("Paste", draft -> NoteEdits.paste(draft, clipboard, landing(-1))))
                .when(() -> !clipboard.isEmpty()))
        .add("menu D", aloud("Duplicate", draft -> NoteEdits.duplicate(draft, workspace().grid())))
        .add("DELETE|BACK_SPACE", aloud("Delete", NoteEdits::delete))
        .line()
        .add("menu A", command("Select all", () -> select(note -> true)))
        .add(
            "menu shift A",
            command("Select the part", () -> select(note -> note.part() == workspace().part())))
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

  private CommandMenu notes() {
    CommandMenu draw = new CommandMenu("Draw in part");
    forEachPart(
        (part, digit) -> {
          partMenu.add(digit, onSelection("To " + part.word(), () -> moveTo(part)));
          draw.add(
              "menu " + digit,
              command(Style.word(part), () -> workspace().setPart(part))
                  .tickedIf(() -> workspace().part() == part));
        });
    return new CommandMenu("Notes")
        .add("A", command("Add at the playhead", this::add))
        .add("S", aloud("Split", draft -> NoteEdits.split(draft, playhead())))
        .add("J", aloud("Join", NoteEdits::join))
        .add("Q", aloud("Quantise", draft -> NoteEdits.quantise(draft, workspace().grid())))
        .add(
            "shift Q",
            aloud("Quantise ends", draft -> NoteEdits.quantiseEnds(draft, workspace().grid())))
        .line()
        .sub(
            new CommandMenu("Move")
                .add("UP", aloud("Up", draft -> NoteEdits.move(draft, 0, 1, 1)))
                .add("DOWN", aloud("Down", draft -> NoteEdits.move(draft, 0, -1, -1)))
                .add("shift UP", aloud("Octave up", draft -> NoteEdits.move(draft, 0, 12, 0)))
                .add("shift DOWN", aloud("Octave down", draft -> NoteEdits.move(draft, 0, -12, 0)))
                .add("LEFT", aloud("Earlier", draft -> NoteEdits.move(draft, gridStep(-1), 0, 0)))
                .add("RIGHT", aloud("Later", draft -> NoteEdits.move(draft, gridStep(1), 0, 0)))
                .add(
                    "alt LEFT",
                    aloud("10 ms earlier", draft -> NoteEdits.move(draft, -FINE_SECONDS, 0, 0)))
                .add(
                    "alt RIGHT",
                    aloud("10 ms later", draft -> NoteEdits.move(draft, FINE_SECONDS, 0, 0))))
        .add("shift LEFT", aloud("Shorter", draft -> NoteEdits.moveEnds(draft, gridStep(-1))))
        .add("shift RIGHT", aloud("Longer", draft -> NoteEdits.moveEnds(draft, gridStep(1))))
        .add(
            "menu UP",
            aloud("Louder", draft -> NoteEdits.changeVelocity(draft, old -> old + VELOCITY_STEP)))
        .add(
            "menu DOWN",
            aloud("Softer", draft -> NoteEdits.changeVelocity(draft, old -> old - VELOCITY_STEP)))
        .add("V", onSelection("Velocity…", () -> Prompts.velocity(open())))
        .line()
        .sub(partMenu)
        .sub(draw);
  }

  private CommandMenu network() {
    return new CommandMenu("Network")
        .add("N", command("Next doubtful note", () -> stepDoubt(1)))
        .add("shift N", command("Previous doubtful note", () -> stepDoubt(-1)))
        .add(
            "ENTER",
            onSelection(
                "Confirm",
                () -> edit("Confirm", draft -> NoteEdits.accept(draft, selection().notes()))))
        .line()
        .add(
            "F",
            command("Show faint notes", () -> workspace().setShowsFaint(!workspace().showsFaint()))
                .tickedIf(() -> workspace().showsFaint()))
        .add(
            "T",
            command("Take the selection's faint notes", this::takeFaint)
                .when(() -> selection().span().isPresent()))
        .line()
        .add("PERIOD", command("More notes", () -> stepSensitivity(1)))
        .add("COMMA", command("Fewer notes", () -> stepSensitivity(-1)))
        .add("shift R", command("Range…", () -> Prompts.range(open())));
  }

  private CommandMenu bars() {
    return new CommandMenu("Bars")
        .add("D", onBeat("Mark downbeat", BarEdits::markDownbeat))
        .add(
            "B",
            onBeat(
                "Move beat to the playhead",
                (rest, beat) -> BarEdits.moveBeat(rest, beat, playhead())))
        .add("shift B", onBars("Add beat", rest -> BarEdits.addBeat(rest, playhead())))
        .add("menu B", onBeat("Remove beat", BarEdits::removeBeat))
        .line()
        .add("menu shift DOWN", onBars("Halve the tempo", BarEdits::halveTempo))
        .add("menu shift UP", onBars("Double the tempo", BarEdits::doubleTempo))
        .add("M", command("Metre…", () -> Prompts.metre(open())))
        .add("K", command("Key…", () -> Prompts.key(open())))
        .add(
            "C",
            command("Chord…", () -> open().view().roll().typeChord(playhead()))
                .when(() -> open().view().roll().isShowing()))
        .line()
        .add("menu shift B", command("Find the bars again", () -> open().evidence().findBars()))
        .add(
            "menu shift C", command("Find the chords again", () -> open().evidence().findChords()));
  }

  private CommandMenu play() {
    CommandMenu mute = new CommandMenu("Mute");
    CommandMenu solo = new CommandMenu("Solo");
    forEachPart(
        (part, digit) -> {
          mute.add(
              "alt " + digit,
              command(Style.word(part), () -> transport().toggleMute(part))
                  .tickedIf(() -> transport().isMuted(part)));
          solo.add(
              "shift " + digit,
              command(Style.word(part), () -> transport().toggleSolo(part))
                  .tickedIf(() -> transport().isSoloed(part)));
        });
    return new CommandMenu("Play")
        .add("SPACE", command("Play or pause", () -> workspace().player().togglePlay()))
        .add(
            "P",
            command("Play the selection's surroundings", this::playAround)
                .when(() -> selection().span().isPresent()))
        .add("HOME", command("Go to the start", this::rewind))
        .line()
        .add(
            "L",
            command("Loop the selection", this::loopSelection)
                .when(() -> selection().span().isPresent()))
        .add(
            "shift L",
            command("Loop", () -> navigation().setLooping(navigation().loop().isEmpty()))
                .tickedIf(() -> navigation().loop().isPresent()))
        .add(
            "H",
            command("Half speed", () -> transport().setSpeed(transport().speed() < 1 ? 1 : 0.5))
                .tickedIf(() -> transport().speed() < 1))
        .line()
        .add(
            "9",
            command(
                "Fade to the recording",
                () -> transport().setBlend(transport().blend() - FADE_STEP)))
        .add(
            "0",
            command(
                "Fade to the notes", () -> transport().setBlend(transport().blend() + FADE_STEP)))
        .sub(mute)
        .sub(solo);
  }

  /** Adds the items that change what is in sight. */
  void addViewItems(CommandMenu menu) {
    int key = 5;
    for (PlotView view : PlotView.values()) {
      menu.add(
          "F" + key++,
          command(Style.word(view), () -> open().view().show(view, open().view().source()))
              .when(() -> open().view().canShow(view))
              .tickedIf(() -> open().view().view() == view));
    }
    menu.add(
            "F9",
            command(
                    "The network's salience",
                    () ->
                        open()
                            .view()
                            .show(
                                open().view().view(),
                                usesNetwork() ? SalienceSource.KLAPURI : SalienceSource.NETWORK))
                .tickedIf(this::usesNetwork))
        .line()
        .add("EQUALS|PLUS|ADD", command("Zoom in", () -> navigation().zoom(1 / TransportBar.ZOOM)))
        .add("MINUS|SUBTRACT", command("Zoom out", () -> navigation().zoom(TransportBar.ZOOM)))
        .add(
            "menu EQUALS|menu PLUS|menu ADD",
            command("Taller keys", () -> navigation().zoomKeys(1 / 1.25)))
        .add("menu MINUS|menu SUBTRACT", command("Lower keys", () -> navigation().zoomKeys(1.25)))
        .add(
            "Z",
            command(
                "Fit the selection, or all",
                () ->
                    navigation()
                        .fit(selection().span().orElse(new TimeSpan(0, navigation().end())))))
        .sub(
            new CommandMenu("Scroll")
                .add("PAGE_UP", command("Back", () -> navigation().scrollBy(-0.8)))
                .add("PAGE_DOWN", command("On", () -> navigation().scrollBy(0.8)))
                .add("shift PAGE_UP", command("Higher", () -> navigation().scrollKeys(12)))
                .add("shift PAGE_DOWN", command("Lower", () -> navigation().scrollKeys(-12))));
  }

  private boolean usesNetwork() {
    return open().view().source() == SalienceSource.NETWORK;
  }

  private static void forEachPart(BiConsumer<Part, String> withDigit) {
    int digit = 1;
    for (Part part : Part.values()) {
      withDigit.accept(part, Integer.toString(digit++));
    }
  }

  /** A command for an open document. None runs in the middle of a drag. */
  Command command(String name, Runnable action) {
    return Command.of(name, action)
        .when(() -> project.get().filter(open -> !open.view().roll().isDragging()).isPresent());
  }

  private Command onSelection(String name, Runnable action) {
    return command(name, action).when(() -> !selection().isEmpty());
  }

  private Command aloud(String name, UnaryOperator<Draft> change) {
    return onSelection(name, () -> edit(name, change));
  }

  private Command onBars(String name, UnaryOperator<Project> change) {
    return command(name, () -> history().apply(name, draft -> draft.withRest(change)));
  }

  /** Acts on the beat that is nearest to the playhead. */
  private Command onBeat(String name, BiFunction<Project, Integer, Project> change) {
    return onBars(
            name,
            rest -> change.apply(rest, workspace().grid().nearestBeat(playhead()).orElseThrow()))
        .when(() -> !workspace().grid().beats().isEmpty());
  }

  private Command snap(String name, Workspace.Snap snap) {
    return command(name, () -> workspace().setSnap(snap))
        .tickedIf(() -> workspace().snap() == snap);
  }

  private void edit(String name, UnaryOperator<Draft> change) {
    revealing(() -> workspace().applyAloud(name, change));
  }

  /** Runs a command, and brings the selection into sight if none of it is. */
  private void revealing(Runnable command) {
    command.run();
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

  private void moveTo(Part part) {
    workspace().setPart(part);
    edit("Move to " + part.word(), draft -> NoteEdits.moveToPart(draft, part));
  }

  private void cut() {
    clipboard = selection().notes();
    edit("Cut", NoteEdits::delete);
  }

  private void escape() {
    if (open().view().roll().isDragging()) {
      open().view().roll().cancelDrag();
    } else {
      history().select(Selection.NONE);
    }
  }

  private void select(Predicate<ProjectNote> test) {
    history()
        .select(Selection.of(history().document().notes().all().stream().filter(test).toList()));
  }

  /** Within the part of the selected note; with none, from the playhead. */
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
                .orElseGet(() -> step * (note.onset() - playhead()) >= 0);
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

  private double gridStep(int lines) {
    double from = selection().extent().orElseThrow().from();
    return workspace().grid().step(from, lines) - from;
  }

  /** On the key of the selected note, or else in the middle of the roll. */
  private void add() {
    Part part = workspace().part();
    int pitch =
        selection().notes().stream()
            .filter(note -> note.part() == part)
            .mapToInt(ProjectNote::pitch)
            .findFirst()
            .orElse(part == Part.DRUMS ? DrumRows.key(0) : navigation().middleKey());
    edit("Add note", workspace().adding(part, pitch, landing(pitch)));
  }

  private double landing(int pitch) {
    return workspace().snapped(playhead(), Workspace.ATTACK_REACH_SECONDS, pitch);
  }

  private void stepDoubt(int step) {
    Suggestions suggestions = workspace().suggestions();
    if (!suggestions.doubtful().equals(doubtsRanked)) {
      doubtsRanked = suggestions.doubtful();
      doubtRank = -1;
    }
    OptionalInt rank = suggestions.nextDoubt(history().document(), doubtRank, step);
    if (rank.isEmpty()) {
      open()
          .say(
              suggestions.doubtful().isEmpty()
                  ? "No doubtful notes are known"
                  : "No doubtful note is left");
      return;
    }
    doubtRank = rank.getAsInt();
    revealing(
        () ->
            workspace()
                .touch(suggestions.doubtfulNote(history().document(), doubtRank).orElseThrow()));
    open()
        .say(
            Summaries.status(workspace())
                + "  ·  doubtful: P plays it, Enter confirms, Delete removes");
  }

  private void takeFaint() {
    TimeSpan span = selection().span().orElseThrow();
    List<ProjectNote> faint = workspace().suggestions().faint(history().document(), span);
    edit(
        "Take faint notes",
        draft ->
            NoteEdits.accept(
                draft, faint.stream().filter(note -> span.contains(note.onset())).toList()));
  }

  private void stepSensitivity(int step) {
    double wanted =
        Math.rint(100 * (open().evidence().settings().sensitivity() + step * SENSITIVITY_STEP))
            / 100;
    open()
        .evidence()
        .tune("Sensitivity", old -> old.withSensitivity(Math.max(0, Math.min(1, wanted))));
  }

  private void playAround() {
    navigation().seek(selection().span().orElseThrow().from() - 1);
    workspace().player().play();
  }

  private void rewind() {
    navigation().seek(navigation().loop().map(TimeSpan::from).orElse(0.0));
    navigation().scrollTo(playhead());
  }

  /** A short note gets some of what is around it. */
  private void loopSelection() {
    TimeSpan span = selection().span().orElseThrow();
    navigation()
        .loop(selection().passage().orElse(span.widened(Math.max(0, (1.5 - span.length()) / 2))));
  }

  private OpenProject open() {
    return project.get().orElseThrow();
  }

  private Workspace workspace() {
    return open().workspace();
  }

  private EditHistory history() {
    return workspace().history();
  }

  private Selection selection() {
    return workspace().selection();
  }

  private Navigation navigation() {
    return workspace().navigation();
  }

  private Transport transport() {
    return workspace().player().transport();
  }

  private double playhead() {
    return workspace().player().seconds();
  }
}
