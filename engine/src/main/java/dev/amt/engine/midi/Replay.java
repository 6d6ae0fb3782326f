package dev.amt.engine.midi;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.NoteListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Turns finished notes back into events. */
final class Replay {
  private record Event(double seconds, Runnable action) {}

  private Replay() {}

  /** Plays notes that are ordered by onset, and returns the time of the last event. */
  static double play(List<Note> notes, NoteListener listener) {
    double[] offsets = offsets(notes);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < offsets.length; i++) {
      Note note = notes.get(i);
      double onset = note.onsetSeconds();
      double offset = offsets[i];
      events.add(new Event(onset, () -> listener.noteOn(note.pitch(), note.velocity(), onset)));
      for (Bend bend : note.bends()) {
        double at = Math.max(onset, bend.seconds());
        if (at <= offset) {
          events.add(new Event(at, () -> listener.bend(note.pitch(), bend.cents(), at)));
        }
      }
      events.add(new Event(offset, () -> listener.noteOff(note.pitch(), offset)));
    }
    // The sort is stable, so at one instant an earlier note ends before a later one starts.
    events.sort(Comparator.comparingDouble(Event::seconds));
    events.forEach(event -> event.action().run());
    return events.isEmpty() ? 0 : events.get(events.size() - 1).seconds();
  }

  /** Cuts each note where its key is struck again, since a key sounds only once. */
  private static double[] offsets(List<Note> notes) {
    double[] nextOnset = new double[128];
    Arrays.fill(nextOnset, Double.POSITIVE_INFINITY);
    double[] offsets = new double[notes.size()];
    for (int i = offsets.length - 1; i >= 0; i--) {
      Note note = notes.get(i);
      offsets[i] = Math.min(note.offsetSeconds(), nextOnset[note.pitch()]);
      nextOnset[note.pitch()] = note.onsetSeconds();
    }
    return offsets;
  }
}
