package dev.amt.score.internal.learned;

import dev.amt.engine.Note;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** What the network is shown of a note: its pitch, length and loudness among its neighbours. */
final class NoteFeatures {
  private static final int SIZE = 87;
  private static final int REACH = 24;

  private final Onsets onsets;
  private final double[] velocities;

  NoteFeatures(Onsets onsets) {
    this.onsets = onsets;
    velocities = onsets.notes.stream().mapToDouble(Note::velocity).toArray();
  }

  float[] of(int index) {
    FeatureRow row = new FeatureRow(SIZE);
    Note note = onsets.notes.get(index);
    int pitch = note.pitch();
    int onset = onsets.of[index];
    row.add((pitch - 60) / 20.0);
    for (int key : new int[] {43, 52, 60, 67, 76}) {
      row.add(squash(pitch - key, 5));
    }
    for (int key = 0; key < Onsets.DRUM_KEYS; key++) {
      row.add(pitch == key ? 1 : 0);
    }
    row.add(
        logSeconds(note.durationSeconds()) + 1,
        (note.velocity() - FeatureRow.around(velocities, index, 12)) / 12);
    int below = index - onsets.first[onset];
    int above = onsets.first[onset + 1] - 1 - index;
    row.add(
        Math.min(below, 4) / 2.0,
        Math.min(above, 4) / 2.0,
        below > 0 ? squash(pitch - onsets.notes.get(index - 1).pitch(), 12) : -1,
        above > 0 ? squash(onsets.notes.get(index + 1).pitch() - pitch, 12) : -1,
        squash(pitch - onsets.lowest(onset), 16),
        squash(onsets.highest(onset) - pitch, 16));
    for (int step : new int[] {-4, -3, -2, -1, 1, 2, 3, 4}) {
      int other = Math.max(0, Math.min(onsets.count - 1, onset + step));
      row.add(
          squash(onsets.highest(other) - pitch, 12),
          squash(pitch - onsets.lowest(other), 12),
          Math.exp(-onsets.distance(other, pitch) / 3.0));
    }
    for (int step : new int[] {-1, 1}) {
      row.add(
          waitFor(onset, step, other -> onsets.distance(other, pitch) == 0),
          waitFor(onset, step, other -> onsets.chroma[other][pitch % 12] > 0),
          waitFor(onset, step, other -> onsets.distance(other, pitch) <= 2),
          waitFor(onset, step, other -> onsets.distance(other, pitch) <= 7),
          waitFor(onset, step, other -> onsets.lowest(other) <= pitch + 2));
    }
    row.add(ringing(index, -1), ringing(index, 1));
    double damped = Math.max(note.offsetSeconds(), onsets.lift(note.offsetSeconds()));
    row.add(logSeconds(damped - note.onsetSeconds()) - logSeconds(note.durationSeconds()));
    double[] scale = onsets.struck(onsets.seconds[onset] - 4, onsets.seconds[onset] + 4);
    double total = Arrays.stream(scale).sum() + 0.01;
    for (int interval : new int[] {0, 1, 4, 5, 7, 11}) {
      row.add(4 * Math.sqrt(scale[(pitch + interval) % 12] / total) - 1);
    }
    row.addShared(passed(onset, 1, other -> onsets.distance(other, pitch) <= 4), 9);
    row.addShared(release(note) - onset, 18);
    return row.values;
  }

  /** How many onsets go by, ahead or behind, before one passes a test. */
  private int passed(int onset, int step, IntPredicate test) {
    for (int passed = 0, other = onset + step;
        passed < REACH && other >= 0 && other < onsets.count;
        passed++, other += step) {
      if (test.test(other)) {
        return passed;
      }
    }
    return REACH;
  }

  private double waitFor(int onset, int step, IntPredicate test) {
    int passed = passed(onset, step, test);
    return 0.5
        + logSeconds(
            passed == REACH
                ? Onsets.LONGEST_SECONDS
                : Math.abs(onsets.seconds[onset + step * (passed + 1)] - onsets.seconds[onset]));
  }

  /** How many earlier notes sound on, below it or above. */
  private double ringing(int index, int side) {
    Note note = onsets.notes.get(index);
    int count = 0;
    for (int i = Math.max(0, index - REACH); i < onsets.first[onsets.of[index]]; i++) {
      Note other = onsets.notes.get(i);
      count +=
          other.offsetSeconds() > note.onsetSeconds() + 0.08
                  && side * (other.pitch() - note.pitch()) > 0
              ? 1
              : 0;
    }
    return Math.log1p(count);
  }

  /** Where a note ends, counted in onsets. */
  private double release(Note note) {
    int next = onsets.from(note.offsetSeconds());
    if (next == 0) {
      return 0;
    }
    double gap = next < onsets.count ? onsets.seconds[next] - onsets.seconds[next - 1] : 1;
    return next - 1 + Math.min(1, (note.offsetSeconds() - onsets.seconds[next - 1]) / gap);
  }

  private static double logSeconds(double seconds) {
    return Math.log(Math.min(seconds, Onsets.LONGEST_SECONDS) + 0.03);
  }

  private static double squash(int semitones, double scale) {
    return Logits.tanh(semitones / scale);
  }
}
