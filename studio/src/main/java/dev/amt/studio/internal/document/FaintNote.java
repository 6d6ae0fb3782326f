package dev.amt.studio.internal.document;

import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A note that the network nearly chose, and what taking it would do. */
public record FaintNote(ProjectNote note, Kind kind) {
  /** How it stands to the notes that are there. */
  public enum Kind {
    /** Nothing is in its way. */
    MISSING,
    /** It starts within a note on its key, which it would cut in two. */
    SPLIT,
    /** In a line, it would take the place of a note on another key, or of the rest of one. */
    OTHER_KEY
  }

  /** Puts it into the document, and makes room for it among the notes that it cannot sound with. */
  public Draft take(Draft draft) {
    Document document = draft.document();
    List<ProjectNote> rivals =
        document
            .notes()
            .during(new TimeSpan(note.onset(), note.offset()).widened(Strokes.SAME_SECONDS));
    rivals.removeIf(other -> !Strokes.areRivals(document.rest(), other, note));
    Optional<ProjectNote> under =
        rivals.stream().filter(other -> Strokes.covers(other, note)).reduce((first, last) -> last);
    if (under.isEmpty()) {
      double end =
          rivals.stream()
              .mapToDouble(ProjectNote::onset)
              .filter(onset -> onset > note.onset())
              .reduce(note.offset(), Math::min);
      return draft.replace(List.of(), List.of(NoteShapes.lasting(note, note.onset(), end)));
    }
    ProjectNote old = under.get();
    ProjectNote renamed = NoteShapes.renamed(old, note.pitch());
    if (Strokes.startTogether(old, note)) {
      return draft.replace(List.of(old), List.of(renamed));
    }
    ProjectNote second = NoteShapes.lasting(renamed, note.onset(), old.offset());
    return draft
        .replace(List.of(old), List.of(NoteShapes.lasting(old, old.onset(), note.onset()), second))
        .select(Selection.of(List.of(second)));
  }

  /** Takes those of some that change no note which is there. */
  public static Draft takeMissing(Draft draft, List<FaintNote> faint) {
    Document document = draft.document();
    List<ProjectNote> taken = new ArrayList<>();
    for (FaintNote one : faint) {
      boolean free =
          one.kind == Kind.MISSING
              && document
                  .notes()
                  .during(
                      new TimeSpan(one.note.onset(), one.note.onset())
                          .widened(Strokes.SAME_SECONDS))
                  .stream()
                  .noneMatch(
                      other ->
                          Strokes.areRivals(draft.document().rest(), other, one.note)
                              && Strokes.covers(other, one.note));
      if (free) {
        Draft with = one.take(new Draft(document, Selection.NONE));
        document = with.document();
        taken.addAll(with.selection().notes());
      }
    }
    return taken.isEmpty() ? draft : new Draft(document, Selection.of(taken));
  }
}
