package dev.amt.engine.midi;

import dev.amt.engine.ControlChange;
import dev.amt.engine.Note;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Track;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/** Turns finished tracks back into events, in time order. */
final class Replay {
  private record Move(Track track, ControlChange change) {}

  /** A note that has started, and its next event: a bend, or else its end. */
  private static final class Sounding {
    final Track track;
    final Note note;
    final int order;
    int bend;
    double latest;

    Sounding(Track track, Note note, int order) {
      this.track = track;
      this.note = note;
      this.order = order;
      latest = note.onsetSeconds();
    }

    boolean bendsNext() {
      return bend < note.bends().size() && note.bends().get(bend).seconds() <= note.offsetSeconds();
    }

    double next() {
      return bendsNext()
          ? Math.max(latest, note.bends().get(bend).seconds())
          : note.offsetSeconds();
    }
  }

  private final Queue<Sounding> sounding =
      new PriorityQueue<>(
          Comparator.comparingDouble(Sounding::next).thenComparingInt(one -> one.order));
  private final Queue<Move> moves;
  private final PerformanceListener listener;
  private double now;

  private Replay(List<Track> tracks, PerformanceListener listener) {
    this.listener = listener;
    moves =
        tracks.stream()
            .flatMap(track -> track.controllers().stream().map(change -> new Move(track, change)))
            .sorted(Comparator.comparingDouble(move -> move.change().seconds()))
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Plays every event, and returns the time of the last. */
  static double play(List<Track> tracks, PerformanceListener listener) {
    List<Sounding> all = new ArrayList<>();
    tracks.forEach(
        track -> track.notes().forEach(note -> all.add(new Sounding(track, note, all.size()))));
    all.sort(Comparator.comparingDouble(one -> one.note.onsetSeconds()));
    Replay replay = new Replay(tracks, listener);
    for (Sounding one : all) {
      replay.advance(one.note.onsetSeconds());
      replay.start(one);
    }
    replay.advance(Double.MAX_VALUE);
    return replay.now;
  }

  /** A track sounds a pitch only once, so striking it again cuts the earlier note short. */
  private void start(Sounding started) {
    Note note = started.note;
    now = note.onsetSeconds();
    // An encoder sends the earlier one's note-off.
    sounding.removeIf(
        other ->
            other.note.pitch() == note.pitch() && other.track.name().equals(started.track.name()));
    listener.noteOn(started.track, note.pitch(), note.velocity(), now);
    sounding.add(started);
  }

  /** Of the events at one moment, ends come first, then controllers, then the notes that start. */
  private void advance(double seconds) {
    while (!moves.isEmpty() && moves.element().change().seconds() <= seconds) {
      Move move = moves.remove();
      advanceNotes(move.change().seconds());
      now = move.change().seconds();
      listener.control(move.track(), move.change().controller(), move.change().value(), now);
    }
    advanceNotes(seconds);
  }

  private void advanceNotes(double seconds) {
    while (!sounding.isEmpty() && sounding.element().next() <= seconds) {
      Sounding first = sounding.remove();
      now = first.next();
      if (first.bendsNext()) {
        listener.bend(
            first.track, first.note.pitch(), first.note.bends().get(first.bend++).cents(), now);
        first.latest = now;
        sounding.add(first);
      } else {
        listener.noteOff(first.track, first.note.pitch(), first.note.confidence(), now);
      }
    }
  }
}
