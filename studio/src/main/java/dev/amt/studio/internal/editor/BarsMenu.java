package dev.amt.studio.internal.editor;

import dev.amt.io.project.Project;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.CommandMenu.Command;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The commands on beats, bars, key and chords. */
final class BarsMenu extends ProjectCommands {

  BarsMenu(Supplier<Optional<OpenProject>> project) {
    super(project);
  }

  CommandMenu build() {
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
}
