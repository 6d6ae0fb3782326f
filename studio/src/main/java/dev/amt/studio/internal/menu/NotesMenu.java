package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Dialogs;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The commands that change the selected notes. */
final class NotesMenu extends ProjectMenu {
  private static final double FINE_SECONDS = 0.01;
  private static final int VELOCITY_STEP = 8;

  NotesMenu(Supplier<Optional<OpenProject>> project) {
    super("Notes", project);
    command("A", "Add at the playhead", this::addNote);
    aloud("S", "Split", state -> NoteEdits.split(state, playhead())).inPopup();
    aloud("J", "Join", NoteEdits::join).inPopup();
    aloud("Q", "Quantize", state -> NoteEdits.quantize(state, workspace().grid())).inPopup();
    aloud("shift Q", "Quantize ends", state -> NoteEdits.quantizeEnds(state, workspace().grid()));
    addSeparator();
    CommandMenu move = sub("Move");
    aloud(move, "UP", "Up", state -> NoteEdits.move(state, 0, 1, 1));
    aloud(move, "DOWN", "Down", state -> NoteEdits.move(state, 0, -1, -1));
    aloud(move, "shift UP", "Octave up", state -> NoteEdits.move(state, 0, 12, 0));
    aloud(move, "shift DOWN", "Octave down", state -> NoteEdits.move(state, 0, -12, 0));
    aloud(move, "LEFT", "Earlier", state -> NoteEdits.move(state, gridStep(-1), 0, 0));
    aloud(move, "RIGHT", "Later", state -> NoteEdits.move(state, gridStep(1), 0, 0));
    aloud(move, "alt LEFT", "10 ms earlier", state -> NoteEdits.move(state, -FINE_SECONDS, 0, 0));
    aloud(move, "alt RIGHT", "10 ms later", state -> NoteEdits.move(state, FINE_SECONDS, 0, 0));
    aloud("shift LEFT", "Shorter", state -> NoteEdits.moveEnds(state, gridStep(-1)));
    aloud("shift RIGHT", "Longer", state -> NoteEdits.moveEnds(state, gridStep(1)));
    aloud("menu UP", "Louder", velocities(old -> old + VELOCITY_STEP));
    aloud("menu DOWN", "Softer", velocities(old -> old - VELOCITY_STEP));
    onSelection("V", "Velocity…", this::askForVelocity).inPopup();
    aloud("X", "Next drum sound", NoteEdits::nextDrumSound)
        .when(() -> selection().notes().stream().anyMatch(EditorNote::isDrum))
        .inPopup();
    addSeparator();
    tracks("Move to a track", "", "To ", any -> false, this::moveTo)
        .forEach(one -> one.when(() -> !selection().isEmpty()).inPopup());
    onSelection("shift T", "Move to the selected track", () -> moveTo(workspace().track()));
    Predicate<TrackId> selected = id -> id.equals(workspace().track());
    tracks("Select a track", "menu ", "", selected, id -> workspace().workOn(id));
  }

  private static UnaryOperator<EditState> velocities(IntUnaryOperator change) {
    return state -> NoteEdits.changeVelocity(state, change);
  }

  private void askForVelocity() {
    int first = selection().notes().get(0).velocity();
    Dialogs.promptNumber(
        open().view(), "Velocity", 127, first, typed -> edit("Velocity", velocities(old -> typed)));
  }

  private void moveTo(TrackId track) {
    workspace().setTrack(track);
    edit("Move to " + document().track(track).name(), state -> NoteEdits.moveToTrack(state, track));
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
    edit("Add note", workspace().adding(track, pitch, landing(pitch)));
  }
}
