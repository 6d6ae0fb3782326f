package dev.amt.engine.midi;

import dev.amt.engine.Note;
import dev.amt.engine.NoteListener;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Turns finished notes back into events, holding only those notes that sound. */
final class Replay {
  /** A note that has started, and its next event: a bend, or else its end. */
  private static final class Sounding {
    final Note note;
    final int order;
    int bend;
    double latest;

    Sounding(Note note, int order) {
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
  private final NoteListener listener;
  private double now;

  private Replay(NoteListener listener) {
    this.listener = listener;
  }

  /** Plays notes that are ordered by onset, and returns the time of the last event. */
  static double play(List<Note> notes, NoteListener listener) {
    Replay replay = new Replay(listener);
    int order = 0;
    for (Note note : notes) {
      replay.advance(note.onsetSeconds());
      replay.start(new Sounding(note, order++));
    }
    replay.advance(Double.POSITIVE_INFINITY);
    return replay.now;
  }

  /** A key sounds only once, so striking it again cuts the earlier note short. */
  private void start(Sounding started) {
    Note note = started.note;
    now = note.onsetSeconds();
    if (sounding.removeIf(other -> other.note.pitch() == note.pitch())) {
      listener.noteOff(note.pitch(), now);
    }
    listener.noteOn(note.pitch(), note.velocity(), now);
    sounding.add(started);
  }

  private void advance(double seconds) {
    while (!sounding.isEmpty() && sounding.element().next() <= seconds) {
      Sounding first = sounding.remove();
      now = first.next();
      if (first.bendsNext()) {
        listener.bend(first.note.pitch(), first.note.bends().get(first.bend++).cents(), now);
        first.latest = now;
        sounding.add(first);
      } else {
        listener.noteOff(first.note.pitch(), now);
      }
    }
  }
}
