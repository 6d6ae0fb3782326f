package dev.amt.score;

import dev.amt.engine.TimeSignature;
import dev.amt.score.Tune.Written;
import java.util.List;
import java.util.Random;

/** Makes up a tune from common rhythms over a chord a bar, with or without an accompaniment. */
final class Composer {
  private static final int[] SCALE = {0, 2, 4, 5, 7, 9, 11};
  private static final int[] ROOTS = {0, 3, 4, 0, 5, 1, 4, 0};
  private static final double THIRD = 1 / 3.0;
  private static final List<List<Double>> SIMPLE =
      List.of(
          List.of(1.0),
          List.of(1.0),
          List.of(1.0),
          List.of(.5, .5),
          List.of(.5, .5),
          List.of(.5, .5),
          List.of(2.0),
          List.of(1.5, .5),
          List.of(.75, .25),
          List.of(.5, .25, .25),
          List.of(.25, .25, .25, .25),
          List.of(THIRD, THIRD, THIRD));
  private static final List<List<Double>> COMPOUND =
      List.of(
          List.of(1.5),
          List.of(1.0, .5),
          List.of(1.0, .5),
          List.of(.5, .5, .5),
          List.of(.5, .5, .5),
          List.of(.75, .25, .5),
          List.of(.5, .25, .25, .5));

  private Composer() {}

  static double beatQuarters(TimeSignature time) {
    return time.isCompound() ? 1.5 : 1;
  }

  static Tune compose(TimeSignature time, int bars, boolean accompanied, long seed) {
    Random random = new Random(seed);
    Tune tune = new Tune();
    double beat = beatQuarters(time);
    double bar = beat * time.beatsPerBar();
    int tonic = 57 + random.nextInt(7);
    boolean chords = random.nextBoolean();
    int degree = 7;
    for (int b = 0; b < bars; b++) {
      int root = ROOTS[b % ROOTS.length];
      double at = 0;
      while (at < bar - 0.01) {
        List<List<Double>> figures = time.isCompound() ? COMPOUND : SIMPLE;
        List<Double> figure =
            b % 8 == 7 ? List.of(bar) : figures.get(random.nextInt(figures.size()));
        if (at + figure.stream().mapToDouble(x -> x).sum() > bar + 0.01) {
          continue;
        }
        for (double quarters : figure) {
          degree =
              at == 0
                  ? 7 + (root + 2 * random.nextInt(3)) % 7
                  : Math.max(5, Math.min(15, degree + random.nextInt(5) - 2));
          tune.notes.add(
              new Written(b * bar + at, quarters, pitch(tonic, degree), at == 0 ? 82 : 72));
          at += quarters;
        }
      }
      if (accompanied) {
        tune.notes.add(new Written(b * bar, chords ? beat : bar, pitch(tonic - 24, root), 70));
        for (int k = 1; chords && k < time.beatsPerBar(); k++) {
          tune.notes.add(new Written(b * bar + k * beat, beat, pitch(tonic - 24, root + 4), 58));
          tune.notes.add(new Written(b * bar + k * beat, beat, pitch(tonic - 24, root + 7), 58));
        }
      }
    }
    return tune;
  }

  private static int pitch(int tonic, int degree) {
    return tonic + 12 * (degree / 7) + SCALE[degree % 7];
  }
}
