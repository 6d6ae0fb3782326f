package dev.amt.engine.internal.track;

import dev.amt.engine.internal.Frame;

/**
 * How much a band has lately played each pitch class. A sung pitch between two keys is meant for
 * the one that the band plays.
 */
final class KeysInUse {
  private static final int CLASSES = 12;
  // Half is forgotten in 11 seconds.
  private static final double KEEPING = 0.999;
  private static final double UNUSED = 0.03;
  // The semitones by which a name is moved for each unit of the log ratio of two keys' use.
  private static final double PULL = 0.12;
  private static final double MOST_PULL = 0.3;

  private final double[] use = new double[CLASSES];

  void add(float[] accompaniment, float[] bass) {
    for (int i = 0; i < CLASSES; i++) {
      use[i] = KEEPING * use[i] + 1e-6;
    }
    for (int key = 0; key < Frame.KEYS; key++) {
      use[(Frame.LOWEST_PITCH + key) % CLASSES] +=
          accompaniment[key] * accompaniment[key] + bass[key];
    }
  }

  /** Moves a fractional key toward the likelier of the two keys beside it. */
  double pulled(double pitch) {
    double floor = 1;
    for (double one : use) {
      floor += UNUSED * one / CLASSES;
    }
    int below = (int) pitch;
    double pull =
        PULL * Math.log((use[(below + 1) % CLASSES] + floor) / (use[below % CLASSES] + floor));
    return Math.max(
        below, Math.min(below + 1, pitch + Math.max(-MOST_PULL, Math.min(MOST_PULL, pull))));
  }
}
