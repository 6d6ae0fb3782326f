package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.session.Summaries;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Doubtful notes, faint notes, sensitivity and range. */
final class SuggestionsMenu extends ProjectMenu {
  private static final double SENSITIVITY_STEP = 0.05;

  SuggestionsMenu(Supplier<Optional<OpenProject>> project) {
    super("Suggestions", project);
    command("N", "Next doubtful note", () -> stepDoubt(1));
    command("shift N", "Previous doubtful note", () -> stepDoubt(-1));
    aloud("ENTER", "Confirm", NoteEdits::confirm, "The selected notes are confirmed already")
        .inPopup();
    addSeparator();
    tick("F", "Show faint notes", () -> workspace().showsFaint(), () -> workspace().toggleFaint());
    command("T", "Take the selection's missing notes", this::takeFaint)
        .when(() -> selection().span().isPresent(), because("Drag across a passage first"));
    addSeparator();
    command("PERIOD", "More notes", () -> stepSensitivity(1));
    command("COMMA", "Fewer notes", () -> stepSensitivity(-1));
    command("shift R", "Range…", () -> open().askForRange());
  }

  private void stepDoubt(int step) {
    TrackId track = workspace().sourceTrack();
    Optional<EditorNote> doubt = workspace().stepDoubt(step);
    doubt.ifPresentOrElse(this::touch, open().decoding()::resume);
    String help = Summaries.status(workspace()) + "  ·  P plays it, Enter confirms, Delete removes";
    open()
        .say(
            doubt.isPresent()
                ? help
                : "No doubtful note is known in " + document().track(track).name());
  }

  private void takeFaint() {
    TimeSpan span = selection().span().orElseThrow();
    Suggestions suggestions = workspace().suggestions();
    TrackId track = workspace().sourceTrack();
    edit(
        "Take faint notes",
        suggestions.candidates().during(span).size(),
        state -> {
          List<FaintNote> faint = suggestions.faint(state.document(), track, span);
          return FaintNote.takeMissing(
              state, faint.stream().filter(one -> span.contains(one.note().onset())).toList());
        },
        "No faint note fits between the notes of the selection");
  }

  private void stepSensitivity(int step) {
    double wanted = open().decoding().settings().sensitivity() + step * SENSITIVITY_STEP;
    double rounded = Math.max(0, Math.min(1, Math.rint(100 * wanted) / 100));
    if (rounded == open().decoding().settings().sensitivity()) {
      open().refuse("The sensitivity is at the end of its range");
    } else {
      open().decoding().tune("Sensitivity", old -> old.withSensitivity(rounded));
    }
  }
}
