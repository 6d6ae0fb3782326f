package dev.amt.engine.midi;

import dev.amt.engine.BandListener;
import dev.amt.engine.DrumHit;
import dev.amt.engine.ExpressionPoint;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Turns a finished performance back into events, in time order. */
final class Replay {
  /** A note that has started, and its next event: a bend, or else its end. */
  private static final class Sounding {
    final @Nullable Part part;
    final Note note;
    final int order;
    int bend;
    double latest;

    Sounding(@Nullable Part part, Note note, int order) {
      this.part = part;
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
  private final BandListener listener;
  private final List<PedalPress> presses;
  private final List<ExpressionPoint> points;
  // Each press is two moves of the pedal.
  private int pedalMoves;
  private int point;
  private double now;

  private Replay(Performance performance, BandListener listener) {
    presses = performance.pedal();
    points = performance.expression();
    this.listener = listener;
  }

  /** Plays every event, and returns the time of the last. */
  static double play(Performance performance, BandListener listener) {
    List<Sounding> all = new ArrayList<>();
    if (performance.hasParts()) {
      for (Part part : Part.PITCHED) {
        performance.notes(part).forEach(note -> all.add(new Sounding(part, note, all.size())));
      }
    } else {
      performance
          .transcription()
          .notes()
          .forEach(note -> all.add(new Sounding(null, note, all.size())));
    }
    for (DrumHit hit : performance.drums()) {
      all.add(new Sounding(Part.DRUMS, PartChannels.asNote(hit), all.size()));
    }
    all.sort(Comparator.comparingDouble(one -> one.note.onsetSeconds()));
    Replay replay = new Replay(performance, listener);
    for (Sounding one : all) {
      replay.advance(one.note.onsetSeconds());
      replay.start(one);
    }
    replay.advance(Double.MAX_VALUE);
    return replay.now;
  }

  /** A part sounds a key only once, so striking it again cuts the earlier note short. */
  private void start(Sounding started) {
    Note note = started.note;
    now = note.onsetSeconds();
    // An encoder sends the earlier one's note-off.
    sounding.removeIf(other -> other.part == started.part && other.note.pitch() == note.pitch());
    if (started.part == null) {
      listener.noteOn(note.pitch(), note.velocity(), now);
    } else {
      listener.noteOn(started.part, note.pitch(), note.velocity(), now);
    }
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
      int pitch = first.note.pitch();
      if (first.bendsNext()) {
        double cents = first.note.bends().get(first.bend++).cents();
        if (first.part == null) {
          listener.bend(pitch, cents, now);
        } else {
          listener.bend(first.part, pitch, cents, now);
        }
        first.latest = now;
        sounding.add(first);
      } else if (first.part == null) {
        listener.noteOff(pitch, now);
      } else {
        listener.noteOff(first.part, pitch, now);
      }
    }
  }
}
