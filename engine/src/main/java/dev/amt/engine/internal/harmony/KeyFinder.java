package dev.amt.engine.internal.harmony;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the home key. Every passage is in the home key or in a neighbour of it; a piece is most at
 * home when it starts, and its first and last bass notes tend to be the tonic.
 */
public final class KeyFinder {
  private static final int PASSAGE_NOTES = 16;

  // Shares of the twelve degrees: the tonic triad, then the rest of the scale, then the others.
  private static final double[] MAJOR = {
    .19, .008, .12, .01, .15, .11, .017, .2, .01, .09, .01, .085
  };
  private static final double[] MINOR = {
    .19, .012, .11, .14, .012, .1, .016, .2, .085, .025, .04, .07
  };

  /** The 24 keys, each in its commoner spelling, the simplest first. */
  static final List<Key> KEYS =
      IntStream.rangeClosed(-5, 6)
          .boxed()
          .flatMap(
              fifths ->
                  List.of(
                      new Key(fifths, Key.Mode.MAJOR),
                      new Key(fifths == 6 ? -6 : fifths, Key.Mode.MINOR))
                      .stream())
          .sorted(Comparator.comparingInt(key -> Math.abs(key.fifths())))
          .toList();

  private KeyFinder() {}

  /** Returns C major if there are no notes. */
  public static Key find(List<Note> unordered) {
    List<Note> notes = unordered.stream().sorted(Note.BY_ONSET).toList();
    if (notes.isEmpty()) {
      return KEYS.get(0);
    }
    List<double[]> passages = new ArrayList<>();
    for (int from = 0; from < notes.size(); from += PASSAGE_NOTES) {
      passages.add(
          Arrays.stream(
                  logLikelihoods(notes.subList(from, Math.min(notes.size(), from + PASSAGE_NOTES))))
              .map(Math::exp)
              .toArray());
    }
    int firstBass = bassAround(notes, notes.get(0));
    int lastBass = bassAround(notes, notes.get(notes.size() - 1));
    return KEYS.stream()
        .max(
            Comparator.comparingDouble(
                home ->
                    fit(home, passages)
                        + cadence(home, firstBass)
                        + cadence(home, lastBass)
                        - 0.15 * Math.abs(home.fifths())))
        .orElseThrow();
  }

  /** Returns the tonic's place on the line of fifths, with C at 0. */
  private static int tonic(Key key) {
    return key.fifths() + (key.mode() == Key.Mode.MINOR ? 3 : 0);
  }

  static int degree(Key key, int pitch) {
    return Math.floorMod(pitch - 7 * tonic(key), 12);
  }

  /** Returns one for each of the 24 keys. */
  static double[] logLikelihoods(List<Note> passage) {
    // Long notes say more about the key than passing ones, and a repeated note says little new.
    double[] weights = new double[12];
    double total = 0;
    for (Note note : passage) {
      double weight = Math.sqrt(Math.min(note.durationSeconds(), 2) + 0.05);
      weights[note.pitch() % 12] += weight;
      total += weight;
    }
    double[] likelihoods = new double[KEYS.size()];
    for (int k = 0; k < likelihoods.length; k++) {
      Key key = KEYS.get(k);
      double[] shares = key.mode() == Key.Mode.MINOR ? MINOR : MAJOR;
      double log = 0;
      for (int pitch = 0; pitch < 12; pitch++) {
        log +=
            Math.pow(weights[pitch] / Math.max(total, Double.MIN_NORMAL) * passage.size(), 0.7)
                * Math.log(shares[degree(key, pitch)]);
      }
      likelihoods[k] = log;
    }
    return likelihoods;
  }

  private static double fit(Key home, List<double[]> passages) {
    double[] visits = KEYS.stream().mapToDouble(key -> kinship(home, key)).toArray();
    double total = Arrays.stream(visits).sum();
    double fit = 0;
    for (int i = 0; i < passages.size(); i++) {
      double away = 0;
      for (int k = 0; k < visits.length; k++) {
        away += visits[k] / total * passages.get(i)[k];
      }
      double opening = 1 / (1 + i / 6.0);
      double atHome = 0.2 + 0.7 * opening;
      fit += opening * Math.log(atHome * passages.get(i)[KEYS.indexOf(home)] + (1 - atHome) * away);
    }
    return fit;
  }

  /** Pieces go to the dominant and the relative key most, and rarely far round the circle. */
  private static double kinship(Key home, Key key) {
    int steps = Math.floorMod(key.fifths() - home.fifths() + 6, 12) - 6;
    if (steps == 0 || (steps == 1 && key.mode() == home.mode())) {
      return 3;
    }
    return Math.abs(steps) == 1 || degree(home, 7 * tonic(key)) == 0 ? 1 : 0.1;
  }

  private static double cadence(Key home, int bass) {
    int degree = degree(home, bass);
    return degree == 0 ? 1.5 : degree == 7 ? 0.5 : 0;
  }

  private static int bassAround(List<Note> notes, Note note) {
    return notes.stream()
        .filter(other -> Math.abs(other.onsetSeconds() - note.onsetSeconds()) < 0.1)
        .mapToInt(Note::pitch)
        .min()
        .orElseThrow();
  }
}
