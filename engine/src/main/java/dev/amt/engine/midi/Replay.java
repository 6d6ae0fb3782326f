package dev.amt.engine.midi;

import dev.amt.engine.ExpressionPoint;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.PerformanceListener;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Turns a finished performance back into events, holding only those notes that sound. */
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
  private final PerformanceListener listener;
  private final List<PedalPress> presses;
  private final List<ExpressionPoint> points;
  // Each press is two moves of the pedal.
  private int pedalMoves;
  private int point;
  private double now;

  private Replay(Performance performance, PerformanceListener listener) {
    presses = performance.pedal();
    points = performance.expression();
    this.listener = listener;
  }

  /** Plays every event in time order, and returns the time of the last event. */
  static double play(Performance performance, PerformanceListener listener) {
    Replay replay = new Replay(performance, listener);
    int order = 0;
    for (Note note : performance.transcription().notes()) {
      replay.advance(note.onsetSeconds());
      replay.start(new Sounding(note, order++));
    }
    replay.advance(Double.MAX_VALUE);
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

  /** Of the events at one moment, ends come first, then controllers, then the notes that start. */
  private void advance(double seconds) {
    while (Math.min(nextPedalMove(), nextPoint()) <= seconds) {
      double at = Math.min(nextPedalMove(), nextPoint());
      advanceNotes(at);
      now = at;
      if (at == nextPedalMove()) {
        listener.pedal(pedalMoves++ % 2 == 0, at);
      } else {
        listener.expression(points.get(point++).value(), at);
      }
    }
    advanceNotes(seconds);
  }

  private double nextPedalMove() {
    if (pedalMoves == 2 * presses.size()) {
      return Double.POSITIVE_INFINITY;
    }
    PedalPress press = presses.get(pedalMoves / 2);
    return pedalMoves % 2 == 0 ? press.downSeconds() : press.upSeconds();
  }

  private double nextPoint() {
    return point < points.size() ? points.get(point).seconds() : Double.POSITIVE_INFINITY;
  }

  private void advanceNotes(double seconds) {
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
