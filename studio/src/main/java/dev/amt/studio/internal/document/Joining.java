package dev.amt.studio.internal.document;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Syllable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one note of several: of those on one pitch, or of a scoop and the note that it leads to.
 */
public final class Joining {
  /** Two notes with no more than this between them are sung in one breath. */
  private static final double GAP_SECONDS = 0.1;

  /**
   * A scoop is no longer than this, and no further from its note, which is so many times as long.
   */
  private static final double SCOOP_SECONDS = 0.15;

  private static final int SCOOP_SEMITONES = 3;
  private static final double SCOOP_RATIO = 1.5;

  private Joining() {}

  /**
   * Joins the selected notes of each track: all, if they follow one another, and else those of each
   * pitch. A lone note joins a neighbour.
   */
  public static EditState join(EditState state) {
    List<EditorNote> chosen = new ArrayList<>(state.selection().notes());
    if (chosen.size() == 1) {
      partner(state.document(), chosen.get(0)).ifPresent(chosen::add);
    }
    List<List<EditorNote>> runs = new ArrayList<>();
    for (List<EditorNote> track : byTrack(chosen)) {
      boolean successive =
          IntStream.range(1, track.size())
              .allMatch(at -> touches(track.get(at - 1), track.get(at)));
      runs.addAll(
          successive
              ? List.of(track)
              : track.stream().collect(Collectors.groupingBy(EditorNote::pitch)).values());
    }
    return replace(state, runs);
  }

  /** Joins each selected scoop to the selected note that it leads to. The others stay selected. */
  public static EditState joinScoops(EditState state) {
    List<List<EditorNote>> runs = new ArrayList<>();
    for (List<EditorNote> track : byTrack(state.selection().notes())) {
      for (int at = 1; at < track.size(); at++) {
        if (isScoop(track.get(at - 1), track.get(at))) {
          runs.add(track.subList(at - 1, ++at));
        }
      }
    }
    EditState joined = replace(state, runs);
    List<EditorNote> all =
        new ArrayList<>(state.selection().survivingIn(joined.document()).notes());
    all.addAll(joined.selection().notes());
    return runs.isEmpty() ? state : joined.select(state.selection().withNotes(all));
  }

  private static Collection<List<EditorNote>> byTrack(List<EditorNote> notes) {
    return notes.stream()
        .filter(note -> !note.isDrum())
        .sorted(EditorNote.BY_ONSET)
        .collect(Collectors.groupingBy(EditorNote::track))
        .values();
  }

  /**
   * The note's own scoop or the note that it is the scoop of; else a neighbour that touches it,
   * first on its pitch; else the next on its pitch.
   */
  private static Optional<EditorNote> partner(Document document, EditorNote lone) {
    List<EditorNote> near =
        document
            .notes()
            .during(
                new TimeSpan(
                    lone.onset() - GAP_SECONDS, lone.offset() + NoteEdits.NEIGHBOUR_SECONDS));
    near.removeIf(other -> !other.isOn(lone.track()) || other.onset() == lone.onset());
    Predicate<EditorNote> follows =
        other -> other.pitch() == lone.pitch() && other.onset() > lone.onset();
    Predicate<EditorNote> rival = other -> document.areRivals(lone, other);
    return Stream.<Predicate<EditorNote>>of(
            follows.and(other -> touches(lone, other)),
            other -> isScoop(lone, other),
            other -> isScoop(other, lone),
            rival.and(other -> touches(lone, other) && length(other) > length(lone)),
            rival.and(
                other ->
                    touches(other, lone)
                        && (other.pitch() == lone.pitch() || length(other) > length(lone))),
            rival.and(other -> touches(lone, other)),
            follows.and(
                next ->
                    near.stream()
                        .noneMatch(
                            other ->
                                rival.test(other)
                                    && other.onset() > lone.onset()
                                    && other.onset() < next.onset())))
        .flatMap(fits -> near.stream().filter(fits))
        .findFirst();
  }

  private static boolean touches(EditorNote first, EditorNote next) {
    return next.onset() > first.onset() && Math.abs(next.onset() - first.offset()) <= GAP_SECONDS;
  }

  private static boolean isScoop(EditorNote first, EditorNote next) {
    return touches(first, next)
        && length(first) <= SCOOP_SECONDS
        && length(next) >= SCOOP_RATIO * length(first)
        && Math.abs(next.pitch() - first.pitch()) <= SCOOP_SEMITONES;
  }

  private static double length(EditorNote note) {
    return note.note().durationSeconds();
  }

  private static EditState replace(EditState state, List<List<EditorNote>> runs) {
    runs.removeIf(run -> run.size() < 2);
    return state.replace(
        runs.stream().flatMap(List::stream).toList(), runs.stream().map(Joining::joined).toList());
  }

  /** It has the pitch of the longest, and the contour stays where it was heard. */
  private static EditorNote joined(List<EditorNote> run) {
    EditorNote first = run.get(0);
    EditorNote longest = Collections.max(run, Comparator.comparingDouble(Joining::length));
    int pitch = longest.pitch();
    double end = run.stream().mapToDouble(EditorNote::offset).max().orElseThrow();
    List<Bend> contour =
        run.stream()
            .flatMap(note -> note.renamed(pitch).bends().stream())
            .sorted(Comparator.comparingDouble(Bend::seconds))
            .toList();
    int velocity = (first.pitch() == pitch ? first : longest).velocity();
    Syllable sung = run.stream().map(EditorNote::lyric).reduce(Syllable::then).orElseThrow();
    return new EditorNote(
        new Note(first.onset(), end, pitch, velocity, contour).withLyric(sung),
        first.track(),
        true);
  }
}
