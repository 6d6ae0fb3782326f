package dev.amt.studio.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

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
        rivals.stream().filter(other -> other.covers(note)).reduce((first, last) -> last);
    if (under.isEmpty()) {
      DoubleStream onsets = rivals.stream().mapToDouble(EditorNote::onset);
      double end = onsets.filter(onset -> onset > note.onset()).reduce(note.offset(), Math::min);
      return state.replace(List.of(), List.of(note.lasting(note.onset(), end)));
    }
    EditorNote old = under.get();
    EditorNote renamed = old.renamed(note.pitch());
    if (old.startsWith(note)) {
      return state.replace(List.of(old), List.of(renamed));
    }
    EditorNote second = renamed.from(note.onset());
    return state
        .replace(List.of(old), List.of(old.lasting(old.onset(), note.onset()), second))
        .select(Selection.of(List.of(second)));
  }

  private List<EditorNote> rivals(Document document) {
    List<EditorNote> rivals = document.notes().near(note);
    rivals.removeIf(other -> !document.areRivals(other, note));
    return rivals;
  }

  /** Takes those of some that change no note which is there. */
  public static EditState takeMissing(EditState state, List<FaintNote> faint) {
    Document document = state.document();
    List<EditorNote> taken = new ArrayList<>();
    for (FaintNote one : faint) {
      if (one.kind == Kind.MISSING
          && one.rivals(document).stream().noneMatch(other -> other.covers(one.note))) {
        EditState with = one.take(new EditState(document, Selection.NONE));
        document = with.document();
        taken.addAll(with.selection().notes());
      }
    }
    return taken.isEmpty() ? state : new EditState(document, Selection.of(taken));
  }
}
