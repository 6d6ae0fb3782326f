package dev.amt.engine.internal.monophonic;

import dev.amt.engine.internal.Frame;

/**
 * Keeps the melody on one of two voices that sing in harmony. The network wavers between them from
 * note to note, but on the whole it favours the lead, be that the upper or the lower.
 */
final class SecondVoice {
  private static final int NEAREST = 3;
  private static final int FURTHEST = 9;
  private static final float HEARD = 0.25f;
  // Half is forgotten in 350 frames of harmony.
  private static final float KEEPING = 0.998f;
  private static final float SOFTENED = 0.2f;

  // What is still to come counts less, but decides at the first notes.
  private static final float AHEAD = 0.5f;

  // By how much the lower voice has been the stronger: up to now, and up to where it is foreseen.
  private float lean;
  private float leanAhead;
  private int lower;
  private int upper;

  /** Takes the melody's activations at any time before {@link #soften} does. */
  void foresee(float[] sounding) {
    if (findTwo(sounding)) {
      leanAhead = KEEPING * leanAhead + sounding[lower] - sounding[upper];
    }
  }

  /** Takes the melody's next activations, and weakens those of the second voice. */
  void soften(float[] sounding) {
    if (!findTwo(sounding)) {
      return;
    }
    lean = KEEPING * lean + sounding[lower] - sounding[upper];
    float both = lean + AHEAD * leanAhead;
    int other = both > 0 ? upper : lower;
    for (int key = Math.max(0, other - 1);
        Math.abs(both) > 1 && key <= Math.min(Frame.KEYS - 1, other + 1);
        key++) {
      sounding[key] *= SOFTENED;
    }
  }

  /** Returns whether two voices are heard, and notes their keys. */
  private boolean findTwo(float[] sounding) {
    int first = 0;
    for (int key = 0; key < Frame.KEYS; key++) {
      first = sounding[key] > sounding[first] ? key : first;
    }
    int second = -1;
    for (int key = Math.max(1, first - FURTHEST);
        key <= Math.min(Frame.KEYS - 2, first + FURTHEST);
        key++) {
      if (Math.abs(key - first) >= NEAREST
          && sounding[key] > (second < 0 ? HEARD : sounding[second])) {
        second = key;
      }
    }
    lower = Math.min(first, second);
    upper = Math.max(first, second);
    return second >= 0;
  }
}
