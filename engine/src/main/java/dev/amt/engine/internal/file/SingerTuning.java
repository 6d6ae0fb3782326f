package dev.amt.engine.internal.file;

import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives each note of a singer alone the pitch that was meant. A singer has a tuning of their own,
 * which drifts, and returns to a few pitch classes. The tuning is the state of a hidden Markov
 * model, and the pitch classes are learned from the tune itself, so no scale is favoured. The bends
 * keep what was sung.
 */
final class SingerTuning {
  // The states lie a tenth of a semitone apart, up to a semitone from the recording's tuning.
  private static final int STATES = 21;
  private static final double STEP = 0.1;
  private static final double FIRST_SPREAD = 0.4;

  // The log odds that each note pays for a tuning a semitone off, which would fit as well.
  private static final double PULL = 0.1;

  // From one note to the next, the odds of moving to a neighbouring state, and to any.
  private static final double DRIFT = 0.2;
  private static final double JUMP = 1e-4;

  // A note lies round its pitch by Student's t of this width in semitones; a short one is wider.
  private static final double WIDTH = 0.22;
  private static final double BLUR_SECONDS = 0.02;

  // A note may be meant for a pitch so far from the nearest.
  private static final int REACH = 2;

  // Added to each pitch class's share, so that a note that is sung in tune keeps its pitch.
  private static final double LEAST_SHARE = 0.03;
  private static final int ROUNDS = 6;
  private static final double SCOOP_SHARE = 0.3;

  private final List<Note> notes;
  private final double[] centres;
  private final double tuning;
  private double[] shares = new double[12];

  private SingerTuning(List<Note> notes, double tuningHz) {
    this.notes = notes;
    centres = notes.stream().mapToDouble(note -> BentNotes.centre(note, SCOOP_SHARE)).toArray();
    tuning = Pitches.detuning(tuningHz);
  }

  /** Takes notes in time order. None is moved to a pitch that is not allowed. */
  static List<Note> renamed(List<Note> notes, double tuningHz, IntPredicate allowed) {
    SingerTuning singer = new SingerTuning(notes, tuningHz);
    for (int round = 0; round < ROUNDS; round++) {
      singer.learn(singer.meanings());
    }
    double[][] meanings = singer.meanings();
    List<Note> renamed = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      double[] odds = meanings[i];
      int pitch =
          singer.pitch(
              i,
              IntStream.range(0, odds.length)
                  .reduce((a, b) -> odds[b] > odds[a] ? b : a)
                  .orElseThrow());
      renamed.add(allowed.test(pitch) ? BentNotes.renamed(notes.get(i), pitch) : notes.get(i));
    }
    return renamed;
  }

  private void learn(double[][] meanings) {
    shares = new double[12];
    for (int i = 0; i < meanings.length; i++) {
      for (int choice = 0; choice <= 2 * REACH; choice++) {
        shares[Math.floorMod(pitch(i, choice), 12)] += meanings[i][choice] / meanings.length;
      }
    }
  }

  /**
   * Returns for each note the probability of each choice of pitch, by the forward-backward
   * algorithm.
   */
  private double[][] meanings() {
    double[][] before = new double[notes.size()][];
    double[] states = new double[STATES];
    Arrays.setAll(states, state -> Math.exp(-0.5 * Math.pow(offset(state) / FIRST_SPREAD, 2)));
    for (int i = 0; i < before.length; i++) {
      before[i] = states;
      states = step(states, i);
    }
    double[][] meanings = new double[before.length][2 * REACH + 1];
    double[] after = new double[STATES];
    Arrays.fill(after, 1);
    for (int i = before.length - 1; i >= 0; i--) {
      for (int choice = 0; choice <= 2 * REACH; choice++) {
        for (int state = 0; state < STATES; state++) {
          meanings[i][choice] += before[i][state] * after[state] * likelihood(i, state, choice);
        }
      }
      normalise(meanings[i]);
      after = step(after, i);
    }
    return meanings;
  }

  /**
   * Weighs the states by a note, and lets them drift. The drift is the same in either direction.
   */
  private double[] step(double[] states, int note) {
    double[] heard = new double[STATES];
    for (int state = 0; state < STATES; state++) {
      for (int choice = 0; choice <= 2 * REACH; choice++) {
        heard[state] += states[state] * likelihood(note, state, choice);
      }
      heard[state] *= Math.exp(-PULL * offset(state) * offset(state));
    }
    normalise(heard);
    double[] next = new double[STATES];
    Arrays.setAll(
        next,
        state ->
            heard[state]
                + JUMP
                + DRIFT * (heard[Math.max(0, state - 1)] + heard[Math.min(STATES - 1, state + 1)]));
    return next;
  }

  private double likelihood(int note, int state, int choice) {
    int pitch = pitch(note, choice);
    double blur = BLUR_SECONDS / Math.max(0.05, notes.get(note).durationSeconds());
    double miss = centres[note] - tuning - offset(state) - pitch;
    double tail = 1 + miss * miss / (WIDTH * WIDTH + blur * blur) / 4;
    return (LEAST_SHARE + shares[Math.floorMod(pitch, 12)]) / (tail * tail * Math.sqrt(tail));
  }

  private int pitch(int note, int choice) {
    return (int) Math.round(centres[note] - tuning) + choice - REACH;
  }

  private static double offset(int state) {
    return STEP * (state - 0.5 * (STATES - 1));
  }

  private static void normalise(double[] odds) {
    double sum = Arrays.stream(odds).sum();
    Arrays.setAll(odds, i -> odds[i] / sum);
  }
}
