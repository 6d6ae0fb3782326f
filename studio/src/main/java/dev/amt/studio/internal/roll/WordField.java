package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.WordEdits;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.KeyStroke;

/** The field in which words are typed under the selected note, and those after it. */
final class WordField extends LaneField {
  WordField(Workspace workspace, Supplier<RollLayout> layout, Consumer<Throwable> onFailure) {
    super(
        "Word",
        "Space ends a word, - a syllable and Shift+Enter a line; _ holds the last syllable. Tab skips a note, and Enter stops",
        workspace,
        layout,
        onFailure);
    on(KeyStroke.getKeyStroke(' '), () -> stepOn(getText(), 1));
    on(KeyStroke.getKeyStroke('-'), () -> stepOn(getText().replaceFirst("-?$", "-"), 1));
    on(KeyStroke.getKeyStroke('_'), this::hold);
    on(KeyStroke.getKeyStroke("shift ENTER"), () -> stepOn(getText() + "\n", 1));
    on(KeyStroke.getKeyStroke("TAB"), () -> stepOn(getText(), 1));
    on(KeyStroke.getKeyStroke("shift TAB"), () -> stepOn(getText(), -1));
  }

  void open(EditorNote note) {
    workspace.touch(note);
    workspace.navigation().reveal(note);
    openAt(Lane.WORDS, note.onset(), 96, note.lyric().toString().strip());
  }

  private Optional<EditorNote> note() {
    return workspace.selection().notes().stream().findFirst();
  }

  /** Straight after some letters, it is the next note that holds them. */
  private void hold() {
    if (!getText().isEmpty() && getSelectedText() == null) {
      stepOn(getText(), 1);
    }
    if (isVisible()) {
      stepOn("_", 1);
    }
  }

  private void stepOn(String text, int step) {
    take(text);
    note()
        .flatMap(last -> WordEdits.next(workspace.document(), last, step))
        .ifPresentOrElse(this::open, this::close);
  }

  /** A syllable that is mended still ends its line. */
  @Override
  void take(String text) {
    note()
        .map(note -> note.lyric().toString())
        .filter(old -> !old.strip().equals(text))
        .ifPresent(
            old ->
                workspace
                    .history()
                    .apply(
                        "Words",
                        state -> WordEdits.type(state, old.endsWith("\n") ? text + "\n" : text)));
  }
}
