package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Style;
import java.util.Optional;
import java.util.function.Supplier;

/** The commands that change the selected notes. */
final class NotesMenu extends ProjectCommands {
  private static final double FINE_SECONDS = 0.01;
  private static final int VELOCITY_STEP = 8;

  NotesMenu(Supplier<Optional<OpenProject>> project) {
    super(project);
  }

  /** Fills the menu that moves notes to a part, and holds it. */
  CommandMenu build(CommandMenu partMenu) {
    CommandMenu draw = new CommandMenu("Work on part");
    forEachPart(
        (part, digit) -> {
          partMenu.add(digit, onSelection("To " + part.word(), () -> moveTo(part)));
          draw.add(
              "menu " + digit,
              command(Style.word(part), () -> workspace().workOn(part))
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
        .add(
            "X",
            aloud("Next drum sound", NoteEdits::nextDrumSound)
                .when(() -> selection().notes().stream().anyMatch(ProjectNote::isDrum)))
        .line()
        .sub(partMenu)
        .sub(draw);
  }

  private void moveTo(Part part) {
    workspace().setPart(part);
    edit("Move to " + part.word(), draft -> NoteEdits.moveToPart(draft, part));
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
}
