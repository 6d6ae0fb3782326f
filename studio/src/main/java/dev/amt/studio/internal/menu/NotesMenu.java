package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.Joining;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Dialogs;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The commands that change the selected notes. */
final class NotesMenu extends ProjectMenu {
  private static final double FINE_SECONDS = 0.01;
  private static final int VELOCITY_STEP = 8;
  private static final String AT_THE_EDGE = "The selected notes can go no further that way";

  NotesMenu(Supplier<Optional<OpenProject>> project) {
    super("Notes", project);
    command("A", "Add at the playhead", this::addNote);
    aloud(
            "S",
            "Split",
            state -> NoteEdits.split(state, playhead()),
            "Only a note of 40 ms or more can be split")
        .inPopup();
    aloud(
            "J",
            "Join",
            Joining::join,
            "Nothing to join: it takes a neighbour on the same track that touches the note, or has its pitch")
        .inPopup();
    aloud(
            "shift J",
            "Join all scoops",
            Joining::joinScoops,
            "No selected note is a scoop: a short note that leads straight into a longer one nearby")
        .inPopup();
    aloud(
            "shift K",
            "Put into the key",
            NoteEdits::intoKey,
            "The selected notes are all in the key")
        .inPopup();
    aloud(
            "Q",
            "Quantize",
            state -> NoteEdits.quantize(state, workspace().grid()),
            "The selected notes already start on the grid")
        .inPopup();
    aloud(
        "shift Q",
        "Quantize ends",
        state -> NoteEdits.quantizeEnds(state, workspace().grid()),
        "The selected notes already end on the grid");
    addSeparator();
    CommandMenu move = sub("Move");
    aloud(move, "UP", "Up", state -> NoteEdits.move(state, 0, 1, 1), AT_THE_EDGE);
    aloud(move, "DOWN", "Down", state -> NoteEdits.move(state, 0, -1, -1), AT_THE_EDGE);
    aloud(move, "shift UP", "Octave up", state -> NoteEdits.move(state, 0, 12, 0), AT_THE_EDGE);
    aloud(
        move, "shift DOWN", "Octave down", state -> NoteEdits.move(state, 0, -12, 0), AT_THE_EDGE);
    aloud(move, "LEFT", "Earlier", state -> NoteEdits.move(state, gridStep(-1), 0, 0), AT_THE_EDGE);
    aloud(move, "RIGHT", "Later", state -> NoteEdits.move(state, gridStep(1), 0, 0), AT_THE_EDGE);
    aloud(
        move,
        "alt LEFT",
        "10 ms earlier",
        state -> NoteEdits.move(state, -FINE_SECONDS, 0, 0),
        AT_THE_EDGE);
    aloud(
        move,
        "alt RIGHT",
        "10 ms later",
        state -> NoteEdits.move(state, FINE_SECONDS, 0, 0),
        AT_THE_EDGE);
    aloud(
        "shift LEFT",
        "Shorter",
        state -> NoteEdits.moveEnds(state, gridStep(-1)),
        "The selected notes cannot be shorter");
    aloud(
        "shift RIGHT",
        "Longer",
        state -> NoteEdits.moveEnds(state, gridStep(1)),
        "The selected notes cannot be longer");
    aloud(
        "menu UP",
        "Louder",
        velocities(old -> old + VELOCITY_STEP),
        "The velocity is 127, the highest");
    aloud(
        "menu DOWN",
        "Softer",
        velocities(old -> old - VELOCITY_STEP),
        "The velocity is 1, the lowest");
    onSelection("V", "Velocity…", this::askForVelocity).inPopup();
    aloud("X", "Next drum sound", NoteEdits::nextDrumSound, "This drum has no other sound")
        .when(
            () -> selection().notes().stream().anyMatch(EditorNote::isDrum),
            because("Select a drum hit first"))
        .inPopup();
    addSeparator();
    tracks("Move to a track", "", "To ", any -> false, this::moveTo)
        .forEach(one -> withSelection(one).inPopup());
    onSelection("shift T", "Move to the selected track", () -> moveTo(workspace().track()));
    Predicate<TrackId> selected = id -> id.equals(workspace().track());
    tracks("Select a track", "menu ", "", selected, id -> workspace().workOn(id));
    command("menu PAGE_DOWN", "Select the next track", () -> stepTrack(1));
    command("menu PAGE_UP", "Select the previous track", () -> stepTrack(-1));
  }

  private void stepTrack(int step) {
    List<TrackId> all = document().listedTracks().stream().map(EditorTrack::id).toList();
    workspace().workOn(all.get(Math.floorMod(all.indexOf(workspace().track()) + step, all.size())));
  }

  private static UnaryOperator<EditState> velocities(IntUnaryOperator change) {
    return state -> NoteEdits.changeVelocity(state, change);
  }

  private void askForVelocity() {
    int first = selection().notes().get(0).velocity();
    Dialogs.promptNumber(
        open().view(),
        "Velocity",
        127,
        first,
        typed -> edit("Velocity", velocities(old -> typed), "That is their velocity already"));
  }

  private void moveTo(TrackId track) {
    workspace().setTrack(track);
    edit(
        "Move to " + document().track(track).name(),
        state -> NoteEdits.moveToTrack(state, track),
        "The selected notes are on that track already");
  }

  private double gridStep(int lines) {
    double from = selection().extent().orElseThrow().from();
    return workspace().grid().step(from, lines) - from;
  }

  /** At the pitch of the selected note, or else in the middle of the piano roll. */
  private void addNote() {
    TrackId track = workspace().track();
    int pitch =
        selection().notes().stream()
            .filter(note -> note.isOn(track))
            .mapToInt(EditorNote::pitch)
            .findFirst()
            .orElse(track.isDrums() ? DrumRows.pitch(0) : navigation().middlePitch());
    edit("Add note", 1, workspace().adding(track, pitch, landing(pitch)));
  }
}
