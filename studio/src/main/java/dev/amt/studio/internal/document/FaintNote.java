package dev.amt.studio.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A note that the network nearly chose, and what taking it would do. */
public record FaintNote(EditorNote note, Kind kind) {
  /** How it stands to the notes that are there. */
  public enum Kind {
    /** Nothing is in its way. */
    MISSING,
    /** It starts within a note of its pitch, which it would cut in two. */
    SPLIT,
    /** On a monophonic track, it would replace a note of another pitch, or the rest of one. */
    OTHER_PITCH
  }

  /** Puts it into the document, and makes room for it among the notes that it cannot sound with. */
  public EditState take(EditState state) {

    List<EditorNote> rivals = rivals(state.document());
    Optional<EditorNote> under =
        rivals.stream().filter(other -> Strokes.covers(other, note)).reduce((first, last) -> last);
    if (under.isEmpty()) {
      double end =
          rivals.stream()
              .mapToDouble(EditorNote::onset)
              .filter(onset -> onset > note.onset())
              .reduce(note.offset(), Math::min);
      return state.replace(List.of(), List.of(note.lasting(note.onset(), end)));
    }
    EditorNote old = under.get();
    EditorNote renamed = old.renamed(note.pitch());
    if (Strokes.startTogether(old, note)) {
      return state.replace(List.of(old), List.of(renamed));
    }
    EditorNote second = renamed.lasting(note.onset(), old.offset());
    return state
        .replace(List.of(old), List.of(old.lasting(old.onset(), note.onset()), second))
        .select(Selection.of(List.of(second)));
  }

  private List<EditorNote> rivals(Document document) {
    List<EditorNote> rivals = Strokes.near(document.notes(), note);
    rivals.removeIf(other -> !Strokes.areRivals(document, other, note));
    return rivals;
  }

  /** Takes those of some that change no note which is there. */
  public static EditState takeMissing(EditState state, List<FaintNote> faint) {
    Document document = state.document();
    List<EditorNote> taken = new ArrayList<>();
    for (FaintNote one : faint) {
      if (one.kind == Kind.MISSING
          && one.rivals(document).stream().noneMatch(other -> Strokes.covers(other, one.note))) {
        EditState with = one.take(new EditState(document, Selection.NONE));
        document = with.document();
        taken.addAll(with.selection().notes());
      }
    }
    return taken.isEmpty() ? state : new EditState(document, Selection.of(taken));
  }
}
