package dev.amt.engine.internal.harmony;

import dev.amt.engine.Key;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The core of a chord.
 *
 * @param root a pitch class
 * @param third its semitones above the root, like {@code fifth}; 5 is a suspended fourth, and 0 a
 *     third that is not heard
 */
record Triad(int root, int third, int fifth) {
  static final List<Triad> ALL =
      IntStream.range(0, 12)
          .boxed()
          .flatMap(
              root ->
                  Stream.of(
                      new Triad(root, 4, 7),
                      new Triad(root, 3, 7),
                      new Triad(root, 3, 6),
                      new Triad(root, 4, 8),
                      new Triad(root, 5, 7)))
          .toList();

  /** The log odds that a cleanly struck chord adds: enough to show one that lasts a single beat. */
  private static final double BLOCK = 3;

  /** A third with less than this share of the root and the fifth may be only their overtone. */
  private static final double OPEN = 0.1;

  /** Returns the log odds of a beat's notes under this chord, against notes at random. */
  double fit(Chroma beat) {
    return (third == 5 && !isSuspended(beat) ? -1 : 0)
        + 2.4 * fit(beat.weights()[0], 1.15, 0.95, 0.9, 1)
        + fit(beat.weights()[1], 1.8, 0.5, 0.6, 0.3)
        + 0.2 * fit(beat.weights()[2], 0.8, 0.8, 0.8, 0.3)
        + (isStruck(beat) ? BLOCK : 0);
  }

  /** Returns the same with no third, if next to none of it sounds in a span. */
  Triad asHeardIn(Chroma span) {
    double heard = at(span.harmony, third) + at(span.bass, third) + at(span.melody, third);
    return fifth == 7 && heard < OPEN * (at(span.harmony, 0) + at(span.harmony, 7))
        ? new Triad(root, 0, 7)
        : this;
  }

  /** Whether the fourth stands in for the third, and does not just pass or ring on. */
  private boolean isSuspended(Chroma beat) {
    double least =
        Math.min(
            at(beat.harmony, 5),
            Math.min(at(beat.harmony, 7), at(beat.harmony, 0) + at(beat.bass, 0)));
    return least > 0.2 + 3 * (at(beat.harmony, 3) + at(beat.harmony, 4));
  }

  /** Whether its three notes and no others are struck, over its root. */
  private boolean isStruck(Chroma beat) {
    return beat.struckInBass == bit(0)
        && (beat.struck | bit(0)) == (bit(0) | bit(third) | bit(fifth));
  }

  private int bit(int step) {
    return 1 << ((root + step) % 12);
  }

  private double fit(double[] layer, double ofRoot, double ofThird, double ofFifth, double faint) {
    double sum = 0;
    double total = faint;
    for (int step = 0; step < 12; step++) {
      double weight = at(layer, step);
      double other =
          step == 10 || (step == 11 && third == 4) || step == 2 || step == 9
              ? -0.45
              : step == 5 ? -0.7 : -1.3;
      sum +=
          weight * (step == 0 ? ofRoot : step == third ? ofThird : step == fifth ? ofFifth : other);
      total += weight;
    }
    return sum / total;
  }

  /** Returns the log odds of meeting it in any key. */
  double usualness() {
    return fifth != 7 ? -1.2 : third == 5 ? -0.6 : 0;
  }

  /** Returns the log odds of meeting it in a key. */
  double usualness(Key key) {
    int degree = Math.floorMod(root - 7 * key.fifths(), 12);
    boolean minor = key.mode() == Key.Mode.MINOR;
    if (third == 0) {
      return Math.max(new Triad(root, 3, 7).usualness(key), new Triad(root, 4, 7).usualness(key));
    }
    if (fifth == 6) {
      return degree == 11 || degree == 8 ? -1.1 : -1.4;
    }
    if (fifth == 8) {
      return -1.2;
    }
    if (third == 5) {
      return degree == 0 || degree == 2 || degree == 4 || degree == 7 || degree == 9 ? -0.6 : -1.2;
    }
    if (third == 3) {
      return degree == 9 ? -0.15 : degree == 2 || degree == 4 ? -0.3 : -0.85;
    }
    if (degree == 0 || degree == 5 || degree == 7 || (minor && degree == 4)) {
      return 0;
    }
    return degree == 2 || degree == 4 || degree == 9 || degree == 10 ? -0.35 : -0.6;
  }

  private double at(double[] layer, int step) {
    return layer[(root + step) % 12];
  }
}
