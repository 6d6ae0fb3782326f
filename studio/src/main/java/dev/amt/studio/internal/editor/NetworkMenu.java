package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.widgets.CommandMenu;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The network's help: doubtful notes, faint notes, sensitivity and range. */
final class NetworkMenu extends ProjectCommands {
  private static final double SENSITIVITY_STEP = 0.05;

  private List<Object> ranking = List.of();
  private int doubtRank = -1;

  NetworkMenu(Supplier<Optional<OpenProject>> project) {
    super(project);
  }

  CommandMenu build() {
    return new CommandMenu("Network")
        .add("N", command("Next doubtful note", () -> stepDoubt(1)))
        .add("shift N", command("Previous doubtful note", () -> stepDoubt(-1)))
        .add("ENTER", onSelection("Confirm", () -> edit("Confirm", NoteEdits::confirm)))
        .line()
        .add(
            "F",
            command("Show faint notes", () -> workspace().setShowsFaint(!workspace().showsFaint()))
                .tickedIf(() -> workspace().showsFaint()))
        .add(
            "T",
            command("Take the selection's missing notes", this::takeFaint)
                .when(() -> selection().span().isPresent()))
        .line()
        .add("PERIOD", command("More notes", () -> stepSensitivity(1)))
        .add("COMMA", command("Fewer notes", () -> stepSensitivity(-1)))
        .add("shift R", command("Range…", () -> Prompts.range(open())));
  }

  private void stepDoubt(int step) {
    Suggestions suggestions = workspace().suggestions();
    Part part = workspace().heardPart();
    if (!ranking.equals(List.of(suggestions.candidates(), part))) {
      ranking = List.of(suggestions.candidates(), part);
      doubtRank = -1;
    }
    OptionalInt rank = suggestions.nextDoubt(history().document(), part, doubtRank, step);
    if (rank.isEmpty()) {
      open().evidence().resume();
      open()
          .say(
              !open().evidence().hasRecording()
                  ? "Doubtful notes need the recording"
                  : suggestions.doubtful().isEmpty()
                      ? "No doubtful notes are known yet"
                      : "No doubtful note is left"
                          + (history().document().hasParts() ? " in the " + part.word() : ""));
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
    Suggestions suggestions = workspace().suggestions();
    Part part = workspace().heardPart();
    edit(
        "Take faint notes",
        suggestions.candidates().during(span).size(),
        draft ->
            FaintNote.takeMissing(
                draft,
                suggestions.faint(draft.document(), part, span).stream()
                    .filter(one -> span.contains(one.note().onset()))
                    .toList()));
  }

  private void stepSensitivity(int step) {
    double wanted =
        Math.rint(100 * (open().evidence().settings().sensitivity() + step * SENSITIVITY_STEP))
            / 100;
    open()
        .evidence()
        .tune("Sensitivity", old -> old.withSensitivity(Math.max(0, Math.min(1, wanted))));
  }
}
