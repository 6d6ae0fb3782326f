package dev.amt.studio.internal.menu;

import dev.amt.io.LyricsFiles;
import dev.amt.score.Lyrics;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.WordEdits;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.Dialogs;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The commands on the words under the notes. */
final class WordsMenu extends ProjectMenu {
  private static final String NO_ROOM =
      "Select a note with a word. It moves if a note without one comes before the next long rest";

  WordsMenu(Supplier<Optional<OpenProject>> project) {
    super("Words", project);
    command("W", "Type words…", this::type).inPopup();
    command(
        "menu L",
        "Lyrics from a file…",
        () ->
            Dialogs.open(
                    open().view(),
                    "Lyrics",
                    open().saver().namesake(),
                    "LRC or plain text",
                    List.of(LyricsFiles.EXTENSION, "txt"))
                .ifPresent(open()::takeLyrics));
    command("menu shift V", "Lyrics from the clipboard", this::paste);
    addSeparator();
    aloud("menu shift RIGHT", "Move a note later", WordEdits::later, NO_ROOM);
    aloud("menu shift LEFT", "Move a note earlier", WordEdits::earlier, NO_ROOM);
    aloud("shift W", "Remove the words", WordEdits::clear, "The selected notes have no words");
  }

  private void paste() {
    try {
      String text =
          Toolkit.getDefaultToolkit()
              .getSystemClipboard()
              .getData(DataFlavor.stringFlavor)
              .toString();
      open().takeLyrics(() -> Lyrics.parse(text));
    } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
      open().refuse("The clipboard holds no text: copy the lyrics first");
    }
  }

  /** From the first selected note, or else from the playhead. */
  private void type() {
    Optional<EditorNote> lone =
        Optional.of(selection().notes())
            .filter(notes -> notes.size() == 1)
            .map(notes -> notes.get(0));
    lone.or(
            () ->
                WordEdits.next(
                    document(),
                    workspace().track(),
                    selection().extent().map(TimeSpan::from).orElse(playhead()),
                    1))
        .filter(note -> !note.isDrum())
        .ifPresentOrElse(
            open().view().roll()::typeWords,
            because("Words stand under notes: select the first that is sung"));
  }
}
