package dev.amt.engine.internal.harmony;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.ChordSymbol.Quality;
import dev.amt.engine.Key;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The core of a chord.
 *
 * @param root a pitch class
 * @param third its semitones above the root, like {@code fifth}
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
                      new Triad(root, 4, 8)))
          .toList();

  /** An added note is named if it has this share of the weight of the triad's average note. */
  private static final double ADDED = 0.75;

  /** A bass note other than the root is named if it has this share of the bass. */
  private static final double INVERTED = 0.6;

  /** The log odds that a cleanly struck chord adds: enough to show one that lasts a single beat. */
  private static final double BLOCK = 2.5;

  /** Returns the log odds of a beat's notes under this chord, against notes at random. */
  double fit(Chroma beat) {
    return 2.4 * fit(beat.harmony, 1.15, 0.95, 1.05, 1)
        + 0.8 * fit(beat.bass, 1.8, 0.5, 0.6, 0.3)
        + 0.6 * fit(beat.melody, 0.8, 0.8, 0.8, 0.3)
        + (isStruck(beat) ? BLOCK : 0);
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
      // A doubled note says less than a new one.
      double weight = Math.pow(at(layer, step), 0.7);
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

  /** Returns the log odds of meeting it in a key. */
  double usualness(Key key) {
    int degree = Math.floorMod(root - 7 * key.fifths(), 12);
    boolean minor = key.mode() == Key.Mode.MINOR;
    if (fifth == 6) {
      return degree == 11 || degree == 8 ? -1.1 : -1.4;
    }
    if (fifth == 8) {
      return -1.6;
    }
    if (third == 3) {
      return degree == 9 ? -0.15 : degree == 2 || degree == 4 ? -0.3 : -0.85;
    }
    if (degree == 0 || degree == 5 || degree == 7 || (minor && degree == 4)) {
      return 0;
    }
    return degree == 2 || degree == 4 || degree == 9 || degree == 10 ? -0.35 : -0.6;
  }

  /** Spells it in a key, with no more than the notes of its span show. */
  ChordSymbol name(Chroma span, Key key) {
    if (third == 3 && fifth == 7 && at(span.bass, 9) > INVERTED * Chroma.total(span.bass) + 0.3) {
      // A minor chord over its sixth is known by that bass.
      return new Triad((root + 9) % 12, 3, 6).name(span, key);
    }
    // The roots of major chords lie flatter in a key than those of minor and diminished ones.
    int flattest =
        Math.max(
            -7,
            Math.min(
                0,
                key.fifths()
                    + (third == 4 ? -5 : fifth == 7 ? -3 : 0)
                    + (key.mode() == Key.Mode.MINOR ? 1 : 0)));
    int place = flattest + Math.floorMod(7 * root - flattest, 12);
    Quality quality = quality(span);
    int seventh = quality == Quality.DOMINANT || quality == Quality.MINOR_SEVENTH ? 10 : third;
    int bass = place;
    for (int step : new int[] {third, fifth, seventh}) {
      if (at(span.bass, step) > INVERTED * Chroma.total(span.bass) + 0.3
          && at(span.bass, 0) < 0.2 * at(span.bass, step)
          && (step != third || quality != Quality.SUSPENDED_FOURTH)) {
        bass = place + Math.floorMod(7 * step + 6, 12) - 6;
      }
    }
    return new ChordSymbol(place, quality, bass < -8 ? bass + 12 : bass > 12 ? bass - 12 : bass);
  }

  private Quality quality(Chroma span) {
    if (fifth == 8) {
      return Quality.AUGMENTED;
    }
    double[] notes = span.harmony;
    double least = 0.3 + ADDED * (at(notes, 0) + at(notes, third) + at(notes, fifth)) / 3;
    IntPredicate has = step -> at(notes, step) > least;
    if (fifth == 6) {
      return has.test(10)
          ? Quality.HALF_DIMINISHED
          : has.test(9) ? Quality.DIMINISHED_SEVENTH : Quality.DIMINISHED;
    }
    double thirds = at(notes, third) + at(span.melody, third) + at(span.bass, third);
    if (at(notes, 5) > 1.5 * least && has.test(7) && thirds < 0.05 * least) {
      return Quality.SUSPENDED_FOURTH;
    }

    if (has.test(10) && at(notes, 10) >= at(notes, 11)) {
      return third == 4 ? Quality.DOMINANT : Quality.MINOR_SEVENTH;
    }
    if (third == 4 && has.test(11)) {
      return Quality.MAJOR_SEVENTH;
    }
    if (at(notes, 9) > 1.5 * least) {
      return third == 4 ? Quality.MAJOR_SIXTH : Quality.MINOR_SIXTH;
    }
    return third == 4 ? Quality.MAJOR : Quality.MINOR;
  }

  private double at(double[] layer, int step) {
    return layer[(root + step) % 12];
  }
}
