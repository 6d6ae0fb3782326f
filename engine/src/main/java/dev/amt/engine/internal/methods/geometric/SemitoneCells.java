package dev.amt.engine.internal.methods.geometric;

import java.util.Arrays;

/**
 * Goodman's algorithms on plain arrays with one cell for each semitone from C0, so that the public
 * grid and the streaming method run the same code. Counted in semitones, both shapes are one.
 */
public final class SemitoneCells {
  /** The MIDI pitch of cell 0. */
  public static final int LOWEST_PITCH = 12;

  /** Ten octaves. */
  public static final int COUNT = 120;

  /** The number of explained cells at which the thesis discards a tone. */
  public static final int DISCARD_AT = 2;

  /** More cells than a shape has, which makes the algorithm the naive one. */
  public static final int NEVER_DISCARD = 5;

  /** The cells up to A8; the engine hears nothing above. */
  public static final int AUDIBLE_CELLS = 106;

  // From C5 up the windows are long enough to tell two tones a semitone apart.
  private static final int FIRST_SHARP_CELL = 60;

  private static final int[] SHAPE = {0, 12, 19, 24};

  private SemitoneCells() {}

  /** Sets in {@code heard} the shape of every played cell. */
  public static void addOvertones(boolean[] played, boolean[] heard) {
    for (int cell = 0; cell < COUNT; cell++) {
      heard[cell] = isGenerated(played, cell);
    }
  }

  /**
   * Algorithm 2: going upward, keeps a tone that has a whole shape or is an overtone of one kept.
   */
  public static void removeNoise(boolean[] heard, boolean[] kept) {
    Arrays.fill(kept, false);
    for (int cell = 0; cell < COUNT; cell++) {
      kept[cell] = heard[cell] && (isGenerated(kept, cell) || showsShape(heard, COUNT, cell));
    }
  }

  /**
   * Finds the tones that show a whole shape, row by row from the bottom and left to right, and
   * discards those of which {@code discardAt} cells have a generator among the tones found so far.
   *
   * @param audible the cells from this one up to the grid's top are beyond the recording's
   *     bandwidth and count as present
   */
  public static void findFundamentals(
      boolean[] heard, int audible, int discardAt, boolean[] found) {
    Arrays.fill(found, false);
    for (int step = 0; step < COUNT; step++) {
      int cell = step / 12 * 12 + step * 7 % 12;
      if (heard[cell] && showsShape(heard, audible, cell)) {
        int explained = 0;
        for (int part : SHAPE) {
          explained += isGenerated(found, cell + part) ? 1 : 0;
        }
        found[cell] = explained < discardAt;
      }
    }
  }

  /**
   * Marks the cells above {@code alpha} times the mean amplitude, but not what leaks into a
   * chromatic neighbour (5.2 and appendix A).
   */
  public static void findAudible(float[] amplitudes, double alpha, boolean[] heard) {
    double mean = 0;
    for (float amplitude : amplitudes) {
      mean += amplitude / COUNT;
    }
    for (int cell = 1; cell < COUNT - 1; cell++) {
      float leak =
          Math.max(amplitudes[cell - 1], amplitudes[cell + 1]) / (cell < FIRST_SHARP_CELL ? 1 : 2);
      heard[cell] = amplitudes[cell] > alpha * mean && amplitudes[cell] >= leak;
    }
  }

  private static boolean showsShape(boolean[] heard, int audible, int cell) {
    for (int part : SHAPE) {
      if (cell + part >= COUNT || (cell + part < audible && !heard[cell + part])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isGenerated(boolean[] fundamentals, int cell) {
    for (int part : SHAPE) {
      if (cell >= part && fundamentals[cell - part]) {
        return true;
      }
    }
    return false;
  }
}
