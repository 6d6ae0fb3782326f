package dev.amt.studio.internal.document;

import dev.amt.engine.BendMode;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.io.ProgressStages;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the evidence holds besides the notes: those that were nearly chosen, the attacks, and how
 * sure each note is. They do not depend on the document's sensitivity, nor on its edits.
 *
 * @param candidates every note that may be there
 * @param doubtful the same, the least sure first
 */
public record Suggestions(NoteIndex candidates, List<ProjectNote> doubtful) {
  public static final Suggestions NONE = new Suggestions(NoteIndex.EMPTY, List.of());

  /** A note's attack tells most of whether it is right. What follows counts this much. */
  private static final double SALIENCE_WEIGHT = 0.15;

  /**
   * Drums hear one another, so the highest sensitivity gives a hit at most strokes of the others.
   */
  private static final double LEAST_HIT = 0.15;

  /** A candidate this near to the start of an edited note is that note before it was moved. */
  private static final double MOVED_SECONDS = 0.15;

  /**
   * Decodes the evidence twice, and reads it once more for each single line.
   *
   * @param decoder gives evidence that reports its progress to a listener
   */
  public static Suggestions of(
      Settings settings,
      Function<DoubleConsumer, Redecoding.Evidence> decoder,
      Activations activations,
      DoubleConsumer progress) {
    ProgressStages stages = new ProgressStages(progress);
    Project most =
        Project.of(
            decoder.apply(stages.next(0.3)).decode(settings.withSensitivity(1), TimeSpan.ALL),
            settings);
    List<Part> lines =
        Part.PITCHED.stream()
            .filter(
                part ->
                    Strokes.lineReach(most, part) > 0
                        && (most.hasParts() || part == Part.ACCOMPANIMENT))
            .toList();
    Settings usual = settings.withSensitivity(Settings.defaults().sensitivity());
    Settings measuring = lines.isEmpty() ? usual : usual.withBendMode(BendMode.ON);
    Project heard =
        Project.of(decoder.apply(stages.next(0.3)).decode(measuring, TimeSpan.ALL), usual);
    boolean bent = heard.hasParts() ? settings.bendMode() != BendMode.OFF : settings.bends();
    NoteIndex candidates =
        withNew(
            NoteIndex.of(
                bent
                    ? heard.notes()
                    : heard.notes().stream().map(NoteShapes::withoutBends).toList()),
            most.notes());

    for (Part part : lines) {
      LineAlternatives line = new LineAlternatives(heard, part, activations);
      NoteIndex known = withNew(candidates, line.neighbours());
      candidates =
          withNew(
              known,
              line.weakAttacks(stages.next(0.2 / lines.size())).stream()
                  .filter(
                      weak ->
                          known
                              .startingIn(
                                  new TimeSpan(weak.onset(), weak.onset())
                                      .widened(Strokes.SAME_SECONDS))
                              .stream()
                              .noneMatch(other -> Strokes.areRivals(heard, other, weak)))
                  .toList());
    }
    return ranked(candidates.all(), activations, stages.next(0.2));
  }

  private static NoteIndex withNew(NoteIndex known, List<ProjectNote> notes) {
    return known.change(
        List.of(), notes.stream().filter(note -> Strokes.twin(known, note).isEmpty()).toList());
  }

  /** Each is asked about once and in time order, since the evidence lies on disk. */
  private static Suggestions ranked(
      List<ProjectNote> notes, Activations activations, DoubleConsumer progress) {
    record Rated(ProjectNote note, double sureness) {}
    List<Rated> rated = new ArrayList<>();
    for (ProjectNote note : notes) {
      progress.accept((double) rated.size() / notes.size());
      double sureness =
          activations.attackOf(note)
              + SALIENCE_WEIGHT
                  * activations.salience(
                      note.part(), note.onset() + Strokes.SAME_SECONDS, note.pitch());
      rated.add(new Rated(note, sureness));
    }
    return new Suggestions(
        NoteIndex.of(
            rated.stream()
                .filter(one -> !one.note.isDrum() || one.sureness >= LEAST_HIT)
                .map(Rated::note)
                .toList()),
        rated.stream()
            .sorted(Comparator.comparingDouble(Rated::sureness))
            .map(Rated::note)
            .toList());
  }

  /** The candidates of a part in a span that the document has no note for. */
  public List<FaintNote> faint(Document document, Part part, TimeSpan span) {
    List<ProjectNote> found = candidates.during(span);
    found.removeIf(note -> note.part() != part);
    if (found.isEmpty()) {
      return List.of();
    }
    Project rest = document.rest();
    List<ProjectNote> present =
        document
            .notes()
            .during(new TimeSpan(found.get(0).onset(), span.to()).widened(MOVED_SECONDS));
    // The user may have shared one instrument's notes among parts.
    present.removeIf(
        note -> rest.hasParts() ? note.part() != part : note.isDrum() != (part == Part.DRUMS));
    // Both lists are in order, so one sweep does: a look-up for each would slow a repaint down.
    List<FaintNote> faint = new ArrayList<>();
    List<ProjectNote> near = new ArrayList<>();
    int next = 0;
    for (ProjectNote candidate : found) {
      for (;
          next < present.size() && present.get(next).onset() < candidate.onset() + MOVED_SECONDS;
          next++) {
        near.add(present.get(next));
      }
      near.removeIf(note -> note.offset() + MOVED_SECONDS < candidate.onset());
      kind(rest, candidate, near).ifPresent(kind -> faint.add(new FaintNote(candidate, kind)));
    }
    return faint;
  }

  private static Optional<FaintNote.Kind> kind(
      Project rest, ProjectNote candidate, List<ProjectNote> near) {
    FaintNote.Kind kind = FaintNote.Kind.MISSING;
    for (ProjectNote note : near) {
      boolean sameKey = Strokes.sameKey(note, candidate);
      boolean moved =
          note.edited()
              && !note.isDrum()
              && Math.abs(note.onset() - candidate.onset()) < MOVED_SECONDS;
      if (sameKey
          && (moved
              || Strokes.startTogether(note, candidate)
              || (note.part() != candidate.part() && Strokes.covers(note, candidate)))) {
        return Optional.empty();
      }
      if (Strokes.covers(note, candidate) && Strokes.areRivals(rest, note, candidate)) {
        kind = sameKey ? FaintNote.Kind.SPLIT : FaintNote.Kind.OTHER_KEY;
      }
    }
    return Optional.of(kind);
  }

  /** The nearest attack within reach of a time: in this part and on this key, if there is one. */
  public OptionalDouble attackNear(double seconds, double reach, Part part, int pitch) {
    return candidates.startingIn(new TimeSpan(seconds, seconds).widened(reach)).stream()
        .sorted(
            Comparator.comparing((ProjectNote note) -> note.part() != part)
                .thenComparing(note -> note.pitch() != pitch)
                .thenComparingDouble(note -> Math.abs(note.onset() - seconds)))
        .mapToDouble(ProjectNote::onset)
        .findFirst();
  }

  /** The document's note at a place in the ranking, unless the user has dealt with it. */
  public Optional<ProjectNote> doubtfulNote(Document document, int rank) {
    return Strokes.twin(document.notes(), doubtful.get(rank)).filter(note -> !note.edited());
  }

  /**
   * The next place in the ranking that has a note of a part, forward (1) or back (-1) and round the
   * end.
   */
  public OptionalInt nextDoubt(Document document, Part part, int rank, int step) {
    int start = rank < 0 && step < 0 ? 0 : rank;
    return IntStream.rangeClosed(1, doubtful.size())
        .map(steps -> Math.floorMod(start + step * steps, doubtful.size()))
        .filter(at -> doubtful.get(at).part() == part && doubtfulNote(document, at).isPresent())
        .findFirst();
  }
}
