package dev.amt.engine.internal.methods.geometric;

import dev.amt.engine.internal.methods.common.Curves;

/** Goodman's algorithms on real amplitudes (5.2, 5.3 and appendix A). */
public final class Shapes {
  /** The cells up to A8; the engine hears nothing above. */
  public static final int AUDIBLE_CELLS = 106;

  private final double alpha;
  private final boolean[] heard = new boolean[Cells.COUNT];

  /** A cell is audible from {@code alpha} times the mean amplitude. */
  public Shapes(double alpha) {
    this.alpha = alpha;
  }

  /** Marks the cells above the threshold, but not what leaks into a chromatic neighbour. */
  public void audible(float[] amplitudes, boolean[] audible) {
    double mean = 0;
    for (float amplitude : amplitudes) {
      mean += amplitude / Cells.COUNT;
    }
    for (int cell = 1; cell < Cells.COUNT - 1; cell++) {
      audible[cell] = amplitudes[cell] > alpha * mean && Curves.isPeak(amplitudes, cell);
    }
  }

  /** Marks the fundamentals; see {@link Cells#findFundamentals}. */
  public void fundamentals(float[] amplitudes, int discardAt, boolean[] found) {
    audible(amplitudes, heard);
    Cells.findFundamentals(heard, AUDIBLE_CELLS, discardAt, found);
  }
}
