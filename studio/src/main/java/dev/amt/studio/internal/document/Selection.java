package dev.amt.studio.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The notes that commands act on, and the stretch of time that was dragged to get them, if any. */
@SuppressWarnings("ReferenceEquality") // Two equal notes are two notes.
public final class Selection {
  public static final Selection NONE = of(List.of());

  private final List<EditorNote> notes;
  private final Optional<TimeSpan> passage;
  private final Optional<TimeSpan> extent;

  private Selection(List<EditorNote> notes, Optional<TimeSpan> passage) {
    this.passage = passage;
    double from = 0;
    double to = 0;
    boolean inOrder = true;
    for (EditorNote note : notes) {
      inOrder &= note.onset() >= from;
      from = note.onset();
      to = Math.max(to, note.offset());
    }
    this.notes = inOrder ? List.copyOf(notes) : notes.stream().sorted(EditorNote.BY_ONSET).toList();
    extent =
        notes.isEmpty()
            ? Optional.empty()
            : Optional.of(new TimeSpan(this.notes.get(0).onset(), to));
  }

  /** The notes must be the very objects that the document holds. */
  public static Selection of(List<EditorNote> notes) {
    return new Selection(notes, Optional.empty());
  }

  public static Selection of(List<EditorNote> notes, TimeSpan passage) {
    return new Selection(notes, Optional.of(passage));
  }

  /** In the order of their onsets. */
  public List<EditorNote> notes() {
    return notes;
  }

  /** Other notes, of the same passage if this is one. */
  Selection withNotes(List<EditorNote> others) {
    return passage().map(span -> of(others, span)).orElseGet(() -> of(others));
  }

  public boolean isEmpty() {
    return notes.isEmpty();
  }

  public boolean contains(EditorNote note) {
    for (int at = TimeSearch.lastNotAfter(notes, EditorNote::onset, note.onset());
        at >= 0 && notes.get(at).onset() == note.onset();
        at--) {
      if (notes.get(at) == note) {
        return true;
      }
    }
    return false;
  }

  public Optional<TimeSpan> passage() {
    return passage;
  }

  /** From the first onset to the last offset. */
  public Optional<TimeSpan> extent() {
    return extent;
  }

  /** The passage, or else the extent. */
  public Optional<TimeSpan> span() {
    return passage.or(this::extent);
  }

  /** Adds those of some notes that are not selected, and takes away those that are. */
  public Selection toggled(List<EditorNote> others) {
    Selection toggled = of(others);
    List<EditorNote> all = new ArrayList<>(notes);
    all.removeIf(toggled::contains);
    others.stream().filter(note -> !contains(note)).forEach(all::add);
    return of(all);
  }

  /** What is left of it in a document whose notes were decoded again. */
  public Selection survivingIn(Document document) {
    List<EditorNote> near = extent.map(document.notes()::during).orElse(List.of());
    return new Selection(near.stream().filter(this::contains).toList(), passage);
  }
}
