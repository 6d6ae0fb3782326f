package dev.amt.score.internal.learned;

import dev.amt.engine.Note;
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

  Onsets(List<Note> played) {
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
    for (int onset = 0; onset < count; onset++) {
      List<Note> chord = notes.subList(first[onset], first[onset + 1]);
      chord.sort(Comparator.comparingInt(Note::pitch));
      for (Note note : chord) {
        seconds[onset] += note.onsetSeconds() / chord.size();
        chroma[onset][note.pitch() % 12] +=
            note.pitch() < DRUM_KEYS ? 0 : Math.min(note.durationSeconds(), 2) + 0.1;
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
    int found = Arrays.binarySearch(seconds, time);
    return found < 0 ? -found - 1 : found;
  }
}
