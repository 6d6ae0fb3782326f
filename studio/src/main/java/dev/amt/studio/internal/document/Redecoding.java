package dev.amt.studio.internal.document;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.project.Passage;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Takes a new decoding of the kept evidence into a document, and keeps every edit. */
public final class Redecoding {
  /** Two onsets this close on one key are one stroke. */
  static final double SAME_STROKE_SECONDS = 0.05;

  /** Decodes at least the notes that start in a span. */
  public interface Evidence {
    Performance decode(Settings settings, TimeSpan span);
  }

  private Redecoding() {}

  /** Decodes everything with other settings. A passage keeps its own sensitivity and range. */
  public static Draft whole(Draft draft, Settings settings, Evidence evidence) {
    Performance heard = evidence.decode(settings, TimeSpan.ALL);
    Project old = draft.document().rest();
    List<ProjectNote> notes = ProjectNote.allOf(heard);
    for (Passage passage : old.passages()) {
      TimeSpan span = new TimeSpan(passage.fromSeconds(), passage.toSeconds());
      notes.removeIf(note -> startsIn(span, note));
      notes.addAll(decode(evidence, passage.applyTo(settings), span));
    }
    Project rest =
        old.withSettings(settings)
            .withParts(heard.hasParts())
            .withBacking(old.beats().isEmpty() ? heard : heard.withBeats(old.beats()));
    return merge(draft, TimeSpan.ALL, notes, rest);
  }

  /** Decodes a span with the sensitivity and the range of some settings. */
  public static Draft passage(Draft draft, TimeSpan span, Settings own, Evidence evidence) {
    Project old = draft.document().rest();
    Passage fresh =
        new Passage(
            span.from(), span.to(), own.sensitivity(), own.lowestPitch(), own.highestPitch());
    List<Passage> passages = new ArrayList<>(List.of(fresh));
    for (Passage other : old.passages()) {
      piece(other, other.fromSeconds(), Math.min(other.toSeconds(), span.from()), passages);
      piece(other, Math.max(other.fromSeconds(), span.to()), other.toSeconds(), passages);
    }
    List<ProjectNote> notes = decode(evidence, fresh.applyTo(old.settings()), span);
    return merge(draft, span, notes, old.withPassages(passages));
  }

  private static void piece(Passage of, double from, double to, List<Passage> into) {
    if (to > from) {
      into.add(new Passage(from, to, of.sensitivity(), of.lowestPitch(), of.highestPitch()));
    }
  }

  private static List<ProjectNote> decode(Evidence evidence, Settings settings, TimeSpan span) {
    return ProjectNote.allOf(evidence.decode(settings, span)).stream()
        .filter(note -> startsIn(span, note))
        .toList();
  }

  private static boolean startsIn(TimeSpan span, ProjectNote note) {
    return note.onset() >= span.from() && note.onset() < span.to();
  }

  private static Draft merge(Draft draft, TimeSpan span, List<ProjectNote> heard, Project rest) {
    Document old = draft.document();
    Set<ProjectNote> in = new HashSet<>();
    heard.forEach(note -> aroundEdits(old, note).ifPresent(in::add));
    List<ProjectNote> out = new ArrayList<>();
    for (ProjectNote note : old.notes().startingIn(span)) {
      // A note that is found again stays the object that it was: selected, and shared with undo.
      if (!note.edited() && !in.remove(note)) {
        out.add(note);
      }
    }
    Document merged =
        out.isEmpty() && in.isEmpty()
            ? old.with(rest)
            : new Document(old.notes().change(out, List.copyOf(in)), old.erased(), rest);
    return new Draft(merged, draft.selection().survivingIn(merged));
  }

  /**
   * Drops a new note that starts where the user has decided, and ends one that runs into an edit.
   */
  private static Optional<ProjectNote> aroundEdits(Document document, ProjectNote note) {
    TimeSpan around = new TimeSpan(note.onset(), note.offset()).widened(SAME_STROKE_SECONDS);
    List<ProjectNote> present = onKey(document.notes(), around, note);
    if (present.contains(note)) {
      return Optional.of(note);
    }
    List<ProjectNote> edits = present.stream().filter(ProjectNote::edited).toList();
    boolean isNew =
        present.stream()
            .noneMatch(
                old ->
                    !old.edited()
                        && old.part() == note.part()
                        && Math.abs(old.onset() - note.onset()) < SAME_STROKE_SECONDS);
    if (isNew
        && Stream.concat(edits.stream(), onKey(document.erased(), around, note).stream())
            .anyMatch(decided -> covers(decided, note))) {
      return Optional.empty();
    }
    return edits.stream()
        .filter(edit -> edit.part() == note.part())
        .filter(edit -> edit.onset() > note.onset() && edit.onset() < note.offset())
        .findFirst()
        .map(edit -> NoteShapes.lasting(note, note.onset(), edit.onset()).note())
        .map(cut -> new ProjectNote(cut, note.part(), false))
        .or(() -> Optional.of(note));
  }

  private static List<ProjectNote> onKey(NoteIndex notes, TimeSpan span, ProjectNote like) {
    List<ProjectNote> found = notes.during(span);
    found.removeIf(note -> !sameKey(note, like));
    return found;
  }

  /** Whether a note starts with another on its key, or while that one sounds. */
  static boolean covers(ProjectNote one, ProjectNote note) {
    return sameKey(one, note)
        && note.onset() > one.onset() - SAME_STROKE_SECONDS
        && note.onset()
            < Math.max(one.onset() + SAME_STROKE_SECONDS, one.offset() - SAME_STROKE_SECONDS);
  }

  /** In any part, since another preset may give a stroke to another. */
  static boolean sameKey(ProjectNote one, ProjectNote other) {
    return one.pitch() == other.pitch() && one.isDrum() == other.isDrum();
  }
}
