package dev.amt.engine.internal.file;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.internal.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads and renames notes whose bends say what was sung. */
final class BentNotes {
  private BentNotes() {}

  /** Returns a note's exact pitch in each of its frames, of which there is at least one. */
  static double[] contour(Note note) {
    int first = Clock.frame(note.onsetSeconds());
    double[] pitches = new double[Math.max(1, Clock.frame(note.offsetSeconds()) - first)];
    List<Bend> bends = note.bends();
    for (int i = 0, next = 0; i < pitches.length; i++) {
      while (next < bends.size() && Clock.frame(bends.get(next).seconds()) <= first + i) {
        next++;
      }
      pitches[i] =
          note.pitch() + (bends.isEmpty() ? 0 : bends.get(Math.max(0, next - 1)).cents() / 100);
    }
    return pitches;
  }

  /** Returns a note's pitches after its scoop, which takes this share of it, from the lowest up. */
  static double[] settled(Note note, double scoop) {
    double[] pitches = contour(note);
    return Arrays.stream(pitches).skip((long) (scoop * pitches.length)).sorted().toArray();
  }

  /** Returns their median. */
  static double centre(Note note, double scoop) {
    double[] pitches = settled(note, scoop);
    return pitches[pitches.length / 2];
  }

  /** Returns what remains of a note from a frame on. */
  static Note from(Note note, int frame) {
    double pitch = contour(note)[frame - Clock.frame(note.onsetSeconds())];
    return opening(
        note.lasting(Clock.seconds((double) frame), note.offsetSeconds()),
        100 * (pitch - note.pitch()));
  }

  /** Returns a note of another pitch that sounds the same. */
  static Note renamed(Note note, int pitch) {
    if (pitch == note.pitch()) {
      return note;
    }
    double shift = 100.0 * (note.pitch() - pitch);
    return opening(
        note.withPitch(pitch)
            .withBends(
                note.bends().stream()
                    .map(bend -> new Bend(bend.seconds(), bend.cents() + shift))
                    .toList()),
        shift);
  }

  /** Gives a note a bend at its onset, unless it has one there. */
  private static Note opening(Note note, double cents) {
    List<Bend> bends = new ArrayList<>(note.bends());
    if (bends.isEmpty() || bends.get(0).seconds() > note.onsetSeconds()) {
      bends.add(0, new Bend(note.onsetSeconds(), cents));
    }
    return note.withBends(bends);
  }
}
