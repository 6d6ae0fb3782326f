package dev.amt.studio.internal.document;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.io.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * The commands on notes and drum hits. Most act on the selection, and leave the result selected.
 */
public final class NoteEdits {
  private static final int USUAL_VELOCITY = 80;
  static final double NEIGHBOUR_SECONDS = 2;

  private NoteEdits() {}

  /** Adds a note that is as loud as the nearest of its track. A hit's length is ignored. */
  public static EditState add(
      EditState state, TrackId track, int pitch, double onset, double seconds) {
    List<EditorNote> near =
        state.document().notes().during(TimeSpan.around(onset, NEIGHBOUR_SECONDS));
    int velocity =
        near.stream()
            .filter(other -> other.isOn(track))
            .min(Comparator.comparingDouble(other -> Math.abs(other.onset() - onset)))
            .map(other -> other.velocity())
            .orElse(USUAL_VELOCITY);
    double length = track.isDrums() ? 0 : Math.max(EditorNote.SHORTEST_SECONDS, seconds);
    EditorNote note = new EditorNote(new Note(0, length, pitch, velocity), track, true);
    return state.replace(List.of(), List.of(note.delayed(onset)));
  }

  /** Marks the selected notes as right, so that they are neither doubted nor decoded again. */
  public static EditState confirm(EditState state) {
    List<EditorNote> heard =
        state.selection().notes().stream().filter(note -> !note.edited()).toList();
    return state.replace(heard, heard.stream().map(note -> note.delayed(0)).toList());
  }

  /** Removes the selected notes with their words. */
  public static EditState cut(EditState state) {
    return state.replace(state.selection().notes(), List.of());
  }

  /** Likewise, but a syllable goes to a neighbour that has none. */
  public static EditState delete(EditState state) {
    return WordEdits.rescue(cut(state), state.selection().notes());
  }

  /**
   * Moves the selection as a whole, as far as it can go. Hits move by rows, unless notes are
   * transposed with them.
   */
  public static EditState move(EditState state, double seconds, int semitones, int drumRows) {
    IntSummaryStatistics pitches =
        state.selection().notes().stream()
            .filter(note -> !note.isDrum())
            .collect(Collectors.summarizingInt(EditorNote::pitch));
    int up =
        pitches.getCount() == 0
            ? 0
            : Math.max(-pitches.getMin(), Math.min(127 - pitches.getMax(), semitones));
    int rows = pitches.getCount() > 0 && semitones != 0 ? 0 : drumRows;
    double later = Math.max(-state.selection().extent().map(TimeSpan::from).orElse(0.0), seconds);
    return state.map(
        note ->
            note.moved(later, note.isDrum() ? drumInRow(note.pitch(), rows) : note.pitch() + up));
  }

  private static int drumInRow(int pitch, int rows) {
    int moved = rows == 0 ? pitch : DrumRows.pitch(DrumRows.of(pitch) + rows);
    return DrumRows.of(moved) == DrumRows.of(pitch) ? pitch : moved;
  }

  /** Gives each selected hit the next sound of its row. */
  public static EditState nextDrumSound(EditState state) {
    return state.map(
        note -> note.isDrum() ? note.moved(0, DrumRows.nextSound(note.pitch())) : note);
  }

  /** Moves the starts of the selected notes, and leaves their ends. */
  public static EditState moveStarts(EditState state, double seconds) {
    return state.map(
        note -> {
          double latest = Math.max(note.onset(), note.offset() - EditorNote.SHORTEST_SECONDS);
          double onset = Math.max(0, Math.min(latest, note.onset() + seconds));
          return note.isDrum() || seconds == 0 ? note : note.lasting(onset, note.offset());
        });
  }

  /** Moves the ends of the selected notes, and leaves their starts. */
  public static EditState moveEnds(EditState state, double seconds) {
    return state.map(note -> seconds == 0 ? note : endingAt(note, note.offset() + seconds));
  }

  private static EditorNote endingAt(EditorNote note, double seconds) {
    double earliest = Math.min(note.offset(), note.onset() + EditorNote.SHORTEST_SECONDS);
    double offset = Math.min(Project.LATEST_SECONDS, Math.max(earliest, seconds));
    return note.isDrum() ? note : note.lasting(note.onset(), offset);
  }

  public static EditState changeVelocity(EditState state, IntUnaryOperator change) {
    return state.map(note -> note.struck(change.applyAsInt(note.velocity())));
  }

  public static EditState moveToTrack(EditState state, TrackId track) {
    return state.map(note -> note.onTrack(track));
  }

  /** Moves each start to the grid, and keeps the lengths. */
  public static EditState quantize(EditState state, SnapGrid grid) {
    return state.map(note -> note.delayed(gap(grid.nearest(note.onset()), note.onset())));
  }

  /** Moves each end to the grid, at least a step after the start. */
  public static EditState quantizeEnds(EditState state, SnapGrid grid) {
    return state.map(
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
  public static EditState split(EditState state, double seconds) {
    List<EditorNote> selected = state.selection().notes();
    boolean atTheTime = selected.stream().anyMatch(note -> canCut(note, seconds));
    List<EditorNote> out = new ArrayList<>();
    List<EditorNote> in = new ArrayList<>();
    for (EditorNote note : selected) {
      double cut = atTheTime ? seconds : (note.onset() + note.offset()) / 2;
      if (canCut(note, cut)) {
        out.add(note);
        in.add(note.lasting(note.onset(), cut));
        in.add(note.from(cut));
      }
    }
    return state.replace(out, in);
  }

  private static boolean canCut(EditorNote note, double seconds) {
    return Math.min(seconds - note.onset(), note.offset() - seconds) >= EditorNote.SHORTEST_SECONDS;
  }

  /**
   * Adds copies of some notes, the first of them at a time. They may be from another document. On a
   * monophonic track they replace the notes that start under them, and take their words.
   */
  public static EditState paste(EditState state, List<EditorNote> copied, double seconds) {
    Document document = state.document();
    double start = copied.stream().mapToDouble(EditorNote::onset).min().orElse(0);
    List<EditorNote> out = new ArrayList<>();
    List<EditorNote> in = new ArrayList<>();
    copied.stream()
        .map(note -> note.delayed(seconds - start).onTrack(document.track(note.track()).id()))
        .collect(Collectors.groupingBy(EditorNote::track))
        .forEach(
            (track, copies) -> {
              TimeSpan span = Selection.of(copies).extent().orElseThrow();
              List<EditorNote> under =
                  document.monophonicReach(track) < 127
                      ? List.of()
                      : document
                          .notes()
                          .startingIn(span.movedTo(span.from() - EditorNote.SAME_SECONDS))
                          .stream()
                          .filter(note -> note.isOn(track))
                          .toList();
              out.addAll(under);
              in.addAll(
                  under.stream().anyMatch(EditorNote::hasWord)
                      ? WordEdits.relaid(under, copies)
                      : copies);
            });
    return state.replace(out, in);
  }

  /**
   * Moves each selected note that is not in the key by a semitone, to the side that its contour
   * leans to. A minor key has its leading note too.
   */
  public static EditState intoKey(EditState state) {
    return state.map(
        note -> {
          Optional<Key> key = state.document().keyAt(note.onset());
          // Its place on the line of fifths, from the key's flattest note.
          int place =
              key.map(one -> Math.floorMod(7 * note.pitch() - one.fifths() + 1, 12)).orElse(0);
          boolean leading = place == 9 && key.orElseThrow().mode() == Key.Mode.MINOR;
          double cents =
              MonophonicAlternatives.medianCents(note) - 100 * state.document().sharpBy();
          return note.isDrum() || place < 7 || leading
              ? note
              : note.renamed(Math.max(0, Math.min(127, note.pitch() + (cents > 0 ? 1 : -1))));
        });
  }

  /** Adds copies of the selected notes in their own places. */
  public static EditState copy(EditState state) {
    return state.replace(
        List.of(), state.selection().notes().stream().map(note -> note.delayed(0)).toList());
  }

  /** Repeats the selection after itself, a whole number of beats later. */
  public static EditState duplicate(EditState state) {
    TempoMap map = state.document().bars();
    TimeSpan span = state.selection().extent().orElse(TimeSpan.ALL);
    double start = map.beatAt(span.from());
    // A note may hang over a little.
    double beats = Math.max(1, Math.ceil(map.beatAt(span.to()) - start - 0.125));
    return paste(state, state.selection().notes(), map.secondsAt(start + beats));
  }
}
