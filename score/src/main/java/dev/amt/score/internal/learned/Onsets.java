package dev.amt.score.internal.learned;

import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Notes in the order in which the network reads them: by onset, and in each from low to high. */
final class Onsets {
  /** The keys below this one stand for drums. */
  static final int DRUM_KEYS = 3;

  static final double LONGEST_SECONDS = 4;
  private static final double TOGETHER_SECONDS = 0.035;

  final List<Note> notes;
  final int count;

  /** The onset of each note. */
  final int[] of;

  /** The first note of each onset, and then the number of notes. */
  final int[] first;

  final double[] seconds;

  /** How much of each pitch class an onset strikes. */
  final double[][] chroma;

  /** How much of each pitch class was struck before each onset. */
  private final double[][] struck;

  /** When the pedal goes down, and when it comes up. */
  final double[] presses;

  final double[] lifts;

  Onsets(List<Note> played, List<PedalPress> pedal) {
    presses = pedal.stream().mapToDouble(PedalPress::downSeconds).sorted().toArray();
    lifts = pedal.stream().mapToDouble(PedalPress::upSeconds).sorted().toArray();
    notes = new ArrayList<>(played);
    notes.sort(Note.BY_ONSET);
    of = new int[notes.size()];
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < of.length; i++) {
      if (i == 0
          || notes.get(i).onsetSeconds() - notes.get(starts.get(starts.size() - 1)).onsetSeconds()
              > TOGETHER_SECONDS) {
        starts.add(i);
      }
      of[i] = starts.size() - 1;
    }
    count = starts.size();
    starts.add(of.length);
    first = starts.stream().mapToInt(i -> i).toArray();
    seconds = new double[count];
    chroma = new double[count][12];
    struck = new double[count + 1][12];
    for (int onset = 0; onset < count; onset++) {
      List<Note> chord = notes.subList(first[onset], first[onset + 1]);
      chord.sort(Comparator.comparingInt(Note::pitch));
      for (Note note : chord) {
        seconds[onset] += note.onsetSeconds() / chord.size();
        chroma[onset][note.pitch() % 12] +=
            note.pitch() < DRUM_KEYS ? 0 : Math.min(note.durationSeconds(), 2) + 0.1;
      }
      for (int pitch = 0; pitch < 12; pitch++) {
        struck[onset + 1][pitch] = struck[onset][pitch] + chroma[onset][pitch];
      }
    }
  }

  int lowest(int onset) {
    return notes.get(first[onset]).pitch();
  }

  int highest(int onset) {
    return notes.get(first[onset + 1] - 1).pitch();
  }

  /** Returns the semitones from a pitch to the nearest that an onset has. */
  int distance(int onset, int pitch) {
    int least = Integer.MAX_VALUE;
    for (int i = first[onset]; i < first[onset + 1]; i++) {
      least = Math.min(least, Math.abs(notes.get(i).pitch() - pitch));
    }
    return least;
  }

  /** Returns the first onset that is not before a time, or their number. */
  int from(double time) {
    return before(seconds, time);
  }

  /** Returns how much of each pitch class is struck from one time until another. */
  double[] struck(double from, double until) {
    double[] start = struck[from(from)];
    double[] amounts = struck[from(until)].clone();
    Arrays.setAll(amounts, pitch -> amounts[pitch] - start[pitch]);
    return amounts;
  }

  /** Returns when the pedal's last press before a time is lifted, or 0 if there is none. */
  double lift(double time) {
    int pressed = before(presses, time);
    return pressed == 0 ? 0 : lifts[pressed - 1];
  }

  /** Counts the rising times that lie before one. */
  static int before(double[] times, double time) {
    int found = Arrays.binarySearch(times, time);
    return found < 0 ? -found - 1 : found;
  }
}
