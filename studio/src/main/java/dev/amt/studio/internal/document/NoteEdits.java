package dev.amt.studio.internal.document;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * The commands on notes and drum hits. Most act on the selection, and leave the result selected.
 */
public final class NoteEdits {
  private static final int USUAL_VELOCITY = 80;
  private static final double NEIGHBOUR_SECONDS = 2;

  private NoteEdits() {}

  /** Adds a note that is as loud as the nearest of its part. A hit's length is ignored. */
  public static Draft add(Draft draft, Part part, int pitch, double onset, double seconds) {
    int velocity =
        draft
            .document()
            .notes()
            .during(new TimeSpan(onset, onset).widened(NEIGHBOUR_SECONDS))
            .stream()
            .filter(other -> other.part() == part)
            .min(Comparator.comparingDouble(other -> Math.abs(other.onset() - onset)))
            .map(other -> other.note().velocity())
            .orElse(USUAL_VELOCITY);
    double length = part == Part.DRUMS ? 0 : Math.max(NoteShapes.SHORTEST_SECONDS, seconds);
    ProjectNote note = new ProjectNote(new Note(0, length, pitch, velocity), part, true);
    return draft.replace(List.of(), List.of(NoteShapes.delayed(note, onset)));
  }

  /** Marks the selected notes as right, so that they are neither doubted nor decoded again. */
  public static Draft confirm(Draft draft) {
    List<ProjectNote> heard =
        draft.selection().notes().stream().filter(note -> !note.edited()).toList();
    return draft.replace(heard, heard.stream().map(note -> NoteShapes.delayed(note, 0)).toList());
  }

  public static Draft delete(Draft draft) {
    return draft.replace(draft.selection().notes(), List.of());
  }

  /**
   * Moves the selection as a whole, as far as it can go. Hits move by rows, unless notes are
   * transposed with them.
   */
  public static Draft move(Draft draft, double seconds, int semitones, int drumRows) {
    IntSummaryStatistics keys = new IntSummaryStatistics();
    for (ProjectNote note : draft.selection().notes()) {
      if (!note.isDrum()) {
        keys.accept(note.pitch());
      }
    }
    int up =
        keys.getCount() == 0
            ? 0
            : Math.max(-keys.getMin(), Math.min(127 - keys.getMax(), semitones));
    int rows = keys.getCount() > 0 && semitones != 0 ? 0 : drumRows;
    double later = Math.max(-draft.selection().extent().map(TimeSpan::from).orElse(0.0), seconds);
    return draft.map(
        note ->
            NoteShapes.moved(
                note, later, note.isDrum() ? drumKey(note.pitch(), rows) : note.pitch() + up));
  }

  private static int drumKey(int key, int rows) {
    int moved = rows == 0 ? key : DrumRows.key(DrumRows.of(key) + rows);
    return DrumRows.of(moved) == DrumRows.of(key) ? key : moved;
  }

  /** Gives each selected hit the next sound of its row. */
  public static Draft nextDrumSound(Draft draft) {
    return draft.map(
        note -> note.isDrum() ? NoteShapes.moved(note, 0, DrumRows.nextSound(note.pitch())) : note);
  }

  /** Moves the starts of the selected notes, and leaves their ends. */
  public static Draft moveStarts(Draft draft, double seconds) {
    return draft.map(
        note -> {
          double latest = Math.max(note.onset(), note.offset() - NoteShapes.SHORTEST_SECONDS);
          double onset = Math.max(0, Math.min(latest, note.onset() + seconds));
          return note.isDrum() || seconds == 0
              ? note
              : NoteShapes.lasting(note, onset, note.offset());
        });
  }

  /** Moves the ends of the selected notes, and leaves their starts. */
  public static Draft moveEnds(Draft draft, double seconds) {
    return draft.map(note -> seconds == 0 ? note : endingAt(note, note.offset() + seconds));
  }

  private static ProjectNote endingAt(ProjectNote note, double seconds) {
    double earliest = Math.min(note.offset(), note.onset() + NoteShapes.SHORTEST_SECONDS);
    double offset = Math.min(ProjectNote.LATEST_SECONDS, Math.max(earliest, seconds));
    return note.isDrum() ? note : NoteShapes.lasting(note, note.onset(), offset);
  }

  public static Draft changeVelocity(Draft draft, IntUnaryOperator change) {
    return draft.map(note -> NoteShapes.struck(note, change.applyAsInt(note.note().velocity())));
  }

  public static Draft moveToPart(Draft draft, Part part) {
    return draft.map(note -> NoteShapes.inPart(note, part));
  }

  /** Moves each start to the grid, and keeps the lengths. */
  public static Draft quantise(Draft draft, BeatGrid grid) {
    return draft.map(
        note -> NoteShapes.delayed(note, gap(grid.nearest(note.onset()), note.onset())));
  }

  /** Moves each end to the grid, at least a step after the start. */
  public static Draft quantiseEnds(Draft draft, BeatGrid grid) {
    return draft.map(
        note -> {
          double end =
              Math.max(grid.nearest(note.offset()), grid.step(grid.nearest(note.onset()), 1));
          return gap(end, note.offset()) == 0 ? note : endingAt(note, end);
        });
  }

  /** A note that rounding has left beside its line is on it. */
  private static double gap(double wanted, double seconds) {
    return Math.abs(wanted - seconds) < 1e-9 ? 0 : wanted - seconds;
  }

  /** Cuts the selected notes that sound at a time; if none does, cuts each in half. */
  public static Draft split(Draft draft, double seconds) {
    List<ProjectNote> selected = draft.selection().notes();
    boolean atTheTime = selected.stream().anyMatch(note -> canCut(note, seconds));
    List<ProjectNote> out = new ArrayList<>();
    List<ProjectNote> in = new ArrayList<>();
    for (ProjectNote note : selected) {
      double cut = atTheTime ? seconds : (note.onset() + note.offset()) / 2;
      if (canCut(note, cut)) {
        out.add(note);
        in.add(NoteShapes.lasting(note, note.onset(), cut));
        in.add(NoteShapes.lasting(note, cut, note.offset()));
      }
    }
    return draft.replace(out, in);
  }

  private static boolean canCut(ProjectNote note, double seconds) {
    return Math.min(seconds - note.onset(), note.offset() - seconds) >= NoteShapes.SHORTEST_SECONDS;
  }

  /**
   * Makes one of the selected notes of each key and part. A lone note joins the next on its key.
   */
  public static Draft join(Draft draft) {
    List<ProjectNote> chosen = new ArrayList<>(draft.selection().notes());
    if (chosen.size() == 1) {
      ProjectNote lone = chosen.get(0);
      draft
          .document()
          .notes()
          .startingIn(new TimeSpan(Math.nextUp(lone.onset()), lone.offset() + NEIGHBOUR_SECONDS))
          .stream()
          .filter(next -> next.part() == lone.part() && next.pitch() == lone.pitch())
          .findFirst()
          .ifPresent(chosen::add);
    }
    Collection<List<ProjectNote>> runs =
        chosen.stream()
            .filter(note -> !note.isDrum())
            .sorted(ProjectNote.BY_ONSET)
            .collect(Collectors.groupingBy(note -> List.of(note.part(), note.pitch())))
            .values();
    runs.removeIf(run -> run.size() < 2);
    return draft.replace(
        runs.stream().flatMap(List::stream).toList(),
        runs.stream().map(NoteEdits::joined).sorted(ProjectNote.BY_ONSET).toList());
  }

  private static ProjectNote joined(List<ProjectNote> run) {
    ProjectNote first = run.get(0);
    return new ProjectNote(
        new Note(
            first.onset(),
            run.stream().mapToDouble(ProjectNote::offset).max().orElseThrow(),
            first.pitch(),
            first.note().velocity(),
            run.stream()
                .flatMap(note -> note.note().bends().stream())
                .sorted(Comparator.comparingDouble(Bend::seconds))
                .toList()),
        first.part(),
        true);
  }

  /** Adds copies of some notes, the first of them at a time. */
  public static Draft paste(Draft draft, List<ProjectNote> copied, double seconds) {
    double start = copied.stream().mapToDouble(ProjectNote::onset).min().orElse(0);
    return draft.replace(
        List.of(), copied.stream().map(note -> NoteShapes.delayed(note, seconds - start)).toList());
  }

  /** Repeats the selection after itself, a whole number of beats later. */
  public static Draft duplicate(Draft draft, BeatGrid grid) {
    return draft
        .selection()
        .extent()
        .map(span -> paste(draft, draft.selection().notes(), grid.wholeBeatsAfter(span)))
        .orElse(draft);
  }
}
