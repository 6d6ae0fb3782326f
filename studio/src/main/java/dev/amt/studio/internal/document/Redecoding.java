package dev.amt.studio.internal.document;

import dev.amt.engine.Analysis;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.project.Passage;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes a new decoding of the kept evidence into a document, and keeps every edit. */
public final class Redecoding {
  /** Decodes at least the notes that start in a span. */
  public interface Evidence {
    Performance decode(Settings settings, TimeSpan span);

    /** Each decoding reports its progress from 0 to 1. */
    static Evidence of(Analysis analysis, DoubleConsumer progress) {
      return (settings, span) -> analysis.performance(settings, span.from(), span.to(), progress);
    }
  }

  private Redecoding() {}

  /** Decodes everything with other settings. A passage keeps its own sensitivity and range. */
  public static Draft whole(Draft draft, Settings settings, Evidence evidence) {
    Performance heard = evidence.decode(settings, TimeSpan.ALL);
    Project old = draft.document().rest();
    List<ProjectNote> notes = ProjectNote.allOf(heard);
    old.passages().forEach(one -> replace(notes, evidence, one, Optional.empty(), settings));
    for (Part part : Part.BAND) {
      old.passages(part).forEach(one -> replace(notes, evidence, one, Optional.of(part), settings));
    }
    Project rest =
        old.withSettings(settings)
            .withParts(Project.of(heard, settings).hasParts())
            .withBacking(old.beats().isEmpty() ? heard : heard.withBeats(old.beats()));
    return merge(draft, PartSpan.ALL, notes, rest);
  }

  /** Decodes a stretch with the sensitivity and the range of some settings. */
  public static Draft passage(Draft draft, PartSpan where, Settings own, Evidence evidence) {
    Project old = draft.document().rest();
    TimeSpan span = where.span();
    Passage fresh =
        new Passage(
            span.from(), span.to(), own.sensitivity(), own.lowestPitch(), own.highestPitch());
    Project rest = where.part().isEmpty() ? old.withPassages(with(fresh, old.passages())) : old;
    for (Part part : Part.BAND) {
      if (where.part().isEmpty()) {
        rest = rest.withPassages(part, beside(fresh, old.passages(part)));
      } else if (where.part().get() == part) {
        rest = rest.withPassages(part, with(fresh, old.passages(part)));
      }
    }
    List<ProjectNote> notes = new ArrayList<>();
    replace(notes, evidence, fresh, where.part(), old.settings());
    return merge(draft, where, notes, rest);
  }

  private static List<Passage> with(Passage fresh, List<Passage> others) {
    return Stream.concat(Stream.of(fresh), beside(fresh, others).stream()).toList();
  }

  /** What a new passage leaves of others, before it and after it. */
  private static List<Passage> beside(Passage fresh, List<Passage> others) {
    List<Passage> left = new ArrayList<>();
    for (Passage old : others) {
      piece(old, old.fromSeconds(), Math.min(old.toSeconds(), fresh.fromSeconds()), left);
      piece(old, Math.max(old.fromSeconds(), fresh.toSeconds()), old.toSeconds(), left);
    }
    return left;
  }

  private static void piece(Passage of, double from, double to, List<Passage> into) {
    if (to > from) {
      into.add(new Passage(from, to, of.sensitivity(), of.lowestPitch(), of.highestPitch()));
    }
  }

  /** Puts the notes of a passage in the place of those that a list has there. */
  private static void replace(
      List<ProjectNote> notes,
      Evidence evidence,
      Passage passage,
      Optional<Part> part,
      Settings whole) {
    PartSpan where = PartSpan.of(passage, part);
    notes.removeIf(where::holds);
    ProjectNote.allOf(evidence.decode(passage.applyTo(whole), where.span())).stream()
        .filter(where::holds)
        .forEach(notes::add);
  }

  private static Draft merge(Draft draft, PartSpan where, List<ProjectNote> heard, Project rest) {
    Document old = draft.document();
    Set<ProjectNote> in = new LinkedHashSet<>();
    heard.forEach(note -> aroundEdits(old, rest, note).ifPresent(in::add));
    List<ProjectNote> out = new ArrayList<>();
    for (ProjectNote note : old.notes().startingIn(where.span())) {
      // A note that is found again stays the object that it was: selected, and shared with undo.
      if (where.holds(note) && !note.edited() && !in.remove(note)) {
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
  private static Optional<ProjectNote> aroundEdits(
      Document document, Project rest, ProjectNote note) {
    TimeSpan around = new TimeSpan(note.onset(), note.offset()).widened(Strokes.SAME_SECONDS);
    List<ProjectNote> present = document.notes().during(around);
    if (present.contains(note)) {
      return Optional.of(note);
    }
    List<ProjectNote> edits = present.stream().filter(ProjectNote::edited).toList();
    List<ProjectNote> rivals =
        edits.stream().filter(edit -> Strokes.areRivals(rest, edit, note)).toList();
    boolean isNew = Strokes.twin(document.notes(), note).filter(old -> !old.edited()).isEmpty();
    // Another preset may give a stroke to another part, but within a band a part may double
    // another.
    boolean staysABand = rest.hasParts() && document.rest().hasParts();
    Predicate<ProjectNote> decides =
        old ->
            Strokes.sameKey(old, note)
                && ((staysABand && old.part() != note.part())
                    ? Strokes.startTogether(old, note)
                    : Strokes.covers(old, note));
    if (isNew
        && (rivals.stream().anyMatch(edit -> Strokes.covers(edit, note))
            || Stream.concat(edits.stream(), document.erased().during(around).stream())
                .anyMatch(decides))) {
      return Optional.empty();
    }
    return rivals.stream()
        .filter(
            edit ->
                edit.onset() > note.onset() + NoteShapes.SHORTEST_SECONDS
                    && edit.onset() < note.offset())
        .findFirst()
        .map(edit -> NoteShapes.lasting(note, note.onset(), edit.onset()).note())
        .map(cut -> new ProjectNote(cut, note.part(), false))
        .or(() -> Optional.of(note));
  }
}
