package dev.amt.studio.internal.document;

import dev.amt.engine.Settings;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the evidence holds besides the notes: those that were nearly chosen, the attacks, and how
 * sure each note is. All come from decoding at other sensitivities, so they work for every method
 * and part.
 *
 * @param candidates the notes of the highest sensitivity
 * @param doubtful the same in the order in which a falling sensitivity loses them
 */
public record Suggestions(NoteIndex candidates, List<ProjectNote> doubtful) {
  public static final Suggestions NONE = new Suggestions(NoteIndex.EMPTY, List.of());

  private static final double[] LOWER_SENSITIVITIES = {0.4, 0.25, 0.1, 0};

  /** How many times {@link #ranked} decodes the recording. */
  public static final int RANKING_PASSES = LOWER_SENSITIVITIES.length;

  /** The candidates alone, which take one decoding. */
  public static Suggestions of(Settings settings, Redecoding.Evidence evidence) {
    return new Suggestions(decode(settings.withSensitivity(1), evidence), List.of());
  }

  /** The same with the doubtful notes. Of those that go together, the weaker comes first. */
  public Suggestions ranked(
      Settings settings, Redecoding.Evidence evidence, ToDoubleFunction<ProjectNote> strength) {

    List<ProjectNote> left = candidates.all();
    List<ProjectNote> ranking = new ArrayList<>();
    for (double sensitivity : LOWER_SENSITIVITIES) {
      NoteIndex found = decode(settings.withSensitivity(sensitivity), evidence);
      Map<Boolean, List<ProjectNote>> lost =
          left.stream().collect(Collectors.partitioningBy(note -> stroke(found, note).isEmpty()));
      ranking.addAll(weakestFirst(lost.getOrDefault(true, List.of()), strength));
      left = lost.getOrDefault(false, List.of());
    }
    ranking.addAll(weakestFirst(left, strength));
    return new Suggestions(candidates, List.copyOf(ranking));
  }

  /** Each is asked about once and in time order, since the evidence lies on disk. */
  private static List<ProjectNote> weakestFirst(
      List<ProjectNote> notes, ToDoubleFunction<ProjectNote> strength) {
    record Rated(ProjectNote note, double strength) {}
    return notes.stream()
        .map(note -> new Rated(note, strength.applyAsDouble(note)))
        .sorted(Comparator.comparingDouble(Rated::strength))
        .map(Rated::note)
        .toList();
  }

  private static NoteIndex decode(Settings settings, Redecoding.Evidence evidence) {
    return NoteIndex.of(ProjectNote.allOf(evidence.decode(settings, TimeSpan.ALL)));
  }

  /** The candidates in a span that the document has no note for. */
  public List<ProjectNote> faint(Document document, TimeSpan span) {
    List<ProjectNote> faint = candidates.during(span);
    if (faint.isEmpty()) {
      return faint;
    }
    // Both lists are in order, so one sweep does: a look-up for each would slow a repaint down.
    double start = faint.get(0).onset();
    List<ProjectNote> present =
        document
            .notes()
            .during(new TimeSpan(start, span.to()).widened(Redecoding.SAME_STROKE_SECONDS));
    @Nullable ProjectNote[] latest = new ProjectNote[2 * 128];
    List<ProjectNote> free = new ArrayList<>();
    int next = 0;
    for (ProjectNote candidate : faint) {
      for (;
          next < present.size()
              && present.get(next).onset() < candidate.onset() + Redecoding.SAME_STROKE_SECONDS;
          next++) {
        latest[slot(present.get(next))] = present.get(next);
      }
      ProjectNote there = latest[slot(candidate)];
      if (there == null || !Redecoding.covers(there, candidate)) {
        free.add(candidate);
      }
    }
    return free;
  }

  private static int slot(ProjectNote note) {
    return note.pitch() + (note.isDrum() ? 128 : 0);
  }

  /** The nearest attack that was heard within reach of a time: on this key if there is one. */
  public OptionalDouble attackNear(double seconds, double reach, int pitch) {
    return candidates.startingIn(new TimeSpan(seconds, seconds).widened(reach)).stream()
        .sorted(
            Comparator.comparing((ProjectNote note) -> note.pitch() != pitch)
                .thenComparingDouble(note -> Math.abs(note.onset() - seconds)))
        .mapToDouble(ProjectNote::onset)
        .findFirst();
  }

  /** The document's note at a place in the ranking, unless the user has dealt with it. */
  public Optional<ProjectNote> doubtfulNote(Document document, int rank) {
    return stroke(document.notes(), doubtful.get(rank)).filter(note -> !note.edited());
  }

  /** The next place in the ranking that has a note, forward (1) or back (-1) and round the end. */
  public OptionalInt nextDoubt(Document document, int rank, int step) {
    int start = rank < 0 && step < 0 ? 0 : rank;
    return IntStream.rangeClosed(1, doubtful.size())
        .map(steps -> Math.floorMod(start + step * steps, doubtful.size()))
        .filter(at -> doubtfulNote(document, at).isPresent())
        .findFirst();
  }

  private static Optional<ProjectNote> stroke(NoteIndex notes, ProjectNote like) {
    TimeSpan around =
        new TimeSpan(like.onset(), like.onset()).widened(Redecoding.SAME_STROKE_SECONDS);
    for (ProjectNote note : notes.during(around)) {
      if (Redecoding.sameKey(note, like) && around.contains(note.onset())) {
        return Optional.of(note);
      }
    }
    return Optional.empty();
  }
}
