package dev.amt.engine.internal.methods.klapuri;

/** The harmonic transform of Klapuri's equation 5, for the points and the margins beyond them. */
final class HarmonicSums {
  static final int POINTS = PeriodCandidates.COUNT + 2 * PeriodCandidates.MARGIN;

  private static final int BINS = Whitener.BINS;
  // Level n of the table holds the largest of the 2^n bins from each one on, so that the largest in
  // any vicinity is the larger of two look-ups.
  private static final int LEVELS = 8;
  private static final int[] FROM = new int[POINTS * PeriodCandidates.HARMONICS];
  private static final int[] TO = new int[FROM.length];
  private static final int[] LEFT = new int[FROM.length];
  private static final int[] RIGHT = new int[FROM.length];
  private static final int[] AUDIBLE = new int[POINTS];

  static {
    for (int i = 0; i < FROM.length; i++) {
      int point = i / PeriodCandidates.HARMONICS - PeriodCandidates.MARGIN;
      FROM[i] = PeriodCandidates.binFrom(point, i % PeriodCandidates.HARMONICS + 1);
      TO[i] = PeriodCandidates.binTo(point, i % PeriodCandidates.HARMONICS + 1);
      if (FROM[i] < BINS) {
        int level = 31 - Integer.numberOfLeadingZeros(TO[i] - FROM[i]);
        LEFT[i] = level * BINS + FROM[i];
        RIGHT[i] = level * BINS + TO[i] - (1 << level);
        AUDIBLE[i / PeriodCandidates.HARMONICS]++;
      }
    }
  }

  private final float[] table = new float[LEVELS * BINS];

  /** Fills {@code sums} with the running sum of r, from 0 before the first point. */
  void accumulate(float[] spectrum, double[] sums) {
    System.arraycopy(spectrum, 0, table, 0, BINS);
    for (int level = 1; level < LEVELS; level++) {
      int half = 1 << (level - 1);
      for (int at = (level - 1) * BINS; at < level * BINS - half; at++) {
        table[at + BINS] = larger(table[at], table[at + half]);
      }
    }
    for (int point = 0; point < POINTS; point++) {
      int first = point * PeriodCandidates.HARMONICS;
      float sum = 0;
      for (int i = first; i < first + AUDIBLE[point]; i++) {
        sum += larger(table[LEFT[i]], table[RIGHT[i]]);
      }
      sums[point + 1] = sums[point] + sum;
    }
  }

  /** Returns the bin that stands for a harmonic; 0 if it is too high. */
  static int strongestBin(float[] spectrum, int point, int harmonic) {
    int i = point * PeriodCandidates.HARMONICS + harmonic - 1;
    int best = FROM[i] < BINS ? FROM[i] : 0;
    for (int bin = FROM[i] + 1; bin < TO[i]; bin++) {
      best = spectrum[bin] > spectrum[best] ? bin : best;
    }
    return best;
  }

  // No branch to mispredict, and none of the care that Math.max takes over NaN.
  private static float larger(float a, float b) {
    return 0.5f * (a + b + Math.abs(a - b));
  }
}
