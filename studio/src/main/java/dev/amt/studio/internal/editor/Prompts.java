package dev.amt.studio.internal.editor;

import dev.amt.engine.Key;
import dev.amt.engine.Settings;
import dev.amt.engine.TimeSignature;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.roll.Workspace;

/** The commands that ask for a value. */
final class Prompts {
  private Prompts() {}

  static void velocity(OpenProject open) {
    Workspace workspace = open.workspace();
    FileDialogs.prompt(
        open.view(),
        "Velocity",
        "From 1 to 127",
        workspace.selection().notes().get(0).note().velocity(),
        text -> {
          int velocity = text.strip().matches("[0-9]{1,3}") ? Integer.parseInt(text.strip()) : 0;
          if (velocity < 1 || velocity > 127) {
            throw new IllegalArgumentException("A velocity is from 1 to 127, not '" + text + "'");
          }
          workspace.applyAloud(
              "Velocity", draft -> NoteEdits.changeVelocity(draft, old -> velocity));
        });
  }

  static void range(OpenProject open) {
    String where =
        open.workspace()
            .passage()
            .map(
                one ->
                    one.part().map(part -> part.word() + " of the ").orElse("")
                        + "selected passage")
            .orElse(Summaries.whole(open.workspace().document()));
    FileDialogs.prompt(
        open.view(),
        "Range",
        "The keys to listen for in the " + where + ", such as E2-E6",
        Summaries.range(open.evidence().settings()),
        text -> {
          Settings typed = Settings.defaults().with("range", text);
          open.evidence()
              .tune("Range", old -> old.withRange(typed.lowestPitch(), typed.highestPitch()));
        });
  }

  static void metre(OpenProject open) {
    EditHistory history = open.workspace().history();
    FileDialogs.prompt(
        open.view(),
        "Metre",
        "Such as 3/4 or 6/8",
        history.document().rest().timeSignature().map(TimeSignature::toString).orElse("4/4"),
        text ->
            history.apply(
                "Metre",
                draft ->
                    draft.withRest(rest -> BarEdits.setMetre(rest, TimeSignature.parse(text)))));
  }

  static void key(OpenProject open) {
    EditHistory history = open.workspace().history();
    FileDialogs.prompt(
        open.view(),
        "Key",
        "Such as Eb, F#m or A minor",
        history.document().rest().key().map(Key::toString).orElse("C major"),
        text ->
            history.apply("Key", draft -> draft.withRest(rest -> rest.withKey(Key.parse(text)))));
  }
}
