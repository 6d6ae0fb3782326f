package dev.amt.engine.internal.methods.geometric;

/** Goodman's algorithms on real amplitudes (5.2, 5.3 and appendix A). */
public final class ShapeAmplitudes {
  /** The cells up to A8; the engine hears nothing above. */
  public static final int AUDIBLE_CELLS = 106;

  // From C5 up the windows are long enough to tell two tones a semitone apart.
  private static final int FIRST_SHARP_CELL = 60;

  private final double alpha;
  private final boolean[] heard = new boolean[SemitoneCells.COUNT];

  /** A cell is audible from {@code alpha} times the mean amplitude. */
  public ShapeAmplitudes(double alpha) {
    this.alpha = alpha;
  }

  /** Marks the cells above the threshold, but not what leaks into a chromatic neighbour. */
  public void audible(float[] amplitudes, boolean[] audible) {
    double mean = 0;
    for (float amplitude : amplitudes) {
      mean += amplitude / SemitoneCells.COUNT;
    }
    for (int cell = 1; cell < SemitoneCells.COUNT - 1; cell++) {
      audible[cell] = amplitudes[cell] > alpha * mean && !isLeak(amplitudes, cell);
    }
  }

  private static boolean isLeak(float[] amplitudes, int cell) {
    float neighbour = Math.max(amplitudes[cell - 1], amplitudes[cell + 1]);
    return amplitudes[cell] < (cell < FIRST_SHARP_CELL ? neighbour : neighbour / 2);
  }

  /** Marks the fundamentals; see {@link SemitoneCells#findFundamentals}. */
  public void fundamentals(float[] amplitudes, int discardAt, boolean[] found) {
    audible(amplitudes, heard);
    SemitoneCells.findFundamentals(heard, AUDIBLE_CELLS, discardAt, found);
  }
}
