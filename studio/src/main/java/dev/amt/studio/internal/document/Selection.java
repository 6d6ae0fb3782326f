package dev.amt.studio.internal.document;

import dev.amt.io.project.ProjectNote;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The notes that commands act on, and the stretch of time that was dragged to get them, if any. */
public final class Selection {
  public static final Selection NONE = of(List.of());

  private final List<ProjectNote> notes;
  private final Set<ProjectNote> members;
  private final Optional<TimeSpan> passage;
  private final Optional<TimeSpan> extent;

  private Selection(List<ProjectNote> notes, Optional<TimeSpan> passage) {
    this.notes = List.copyOf(notes);
    this.passage = passage;
    members = NoteIndex.identities(notes);
    double from = Double.POSITIVE_INFINITY;
    double to = 0;
    for (ProjectNote note : notes) {
      from = Math.min(from, note.onset());
      to = Math.max(to, note.offset());
    }
    extent = notes.isEmpty() ? Optional.empty() : Optional.of(new TimeSpan(from, to));
  }

  /** The notes must be the very objects that the document holds. */
  public static Selection of(List<ProjectNote> notes) {
    return new Selection(notes, Optional.empty());
  }

  public static Selection of(List<ProjectNote> notes, TimeSpan passage) {
    return new Selection(notes, Optional.of(passage));
  }

  public List<ProjectNote> notes() {
    return notes;
  }

  public boolean isEmpty() {
    return notes.isEmpty();
  }

  public boolean contains(ProjectNote note) {
    return members.contains(note);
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
  public Selection toggled(List<ProjectNote> others) {
    Set<ProjectNote> toggled = NoteIndex.identities(others);
    return of(
        Stream.concat(
                notes.stream().filter(note -> !toggled.contains(note)),
                others.stream().filter(note -> !contains(note)))
            .toList());
  }

  /** What is left of it in a document whose notes were decoded again. */
  public Selection survivingIn(Document document) {
    return new Selection(
        extent.map(document.notes()::during).orElse(List.of()).stream()
            .filter(this::contains)
            .toList(),
        passage);
  }
}
