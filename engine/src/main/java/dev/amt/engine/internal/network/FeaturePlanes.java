package dev.amt.engine.internal.network;

import java.util.Arrays;

/**
 * The latest features, as both networks read them: the three spectra and the rise of the middle
 * one, each between margins of zeros. It does what training's {@code taps.py} does.
 */
final class FeaturePlanes {
  static final int PLANES = FrontEnd.PLANES + 1;

  /** The zeros on each side of a plane, for taps that reach past the spectrum. */
  static final int MARGIN = 144;

  static final int PLANE_LENGTH = FrontEnd.BINS + 2 * MARGIN;

  /** The lag of the rise. */
  static final int RISE_FRAMES = 2;

  // A power of two.
  private static final int FRAMES = 16;
  private static final float CENTRE = 0.4f;
  private static final float RISE_SCALE = 3;

  /** The latest frames, one after the other; see {@link #place}. */
  final float[] values = new float[FRAMES * PLANES * PLANE_LENGTH];

  private int now;

  FeaturePlanes() {
    for (int lag = 0; lag < FRAMES; lag++) {
      for (int plane = 0; plane < FrontEnd.PLANES; plane++) {
        Arrays.fill(values, place(lag, plane, 0), place(lag, plane, FrontEnd.BINS), -CENTRE);
      }
    }
  }

  /** Returns where a bin of a plane lies, in the frame so many before the latest. */
  int place(int lag, int plane, int bin) {
    return (((now - lag) & (FRAMES - 1)) * PLANES + plane) * PLANE_LENGTH + MARGIN + bin;
  }

  void add(float[] features) {
    now++;
    for (int plane = 0; plane < FrontEnd.PLANES; plane++) {
      int first = place(0, plane, 0);
      System.arraycopy(features, plane * FrontEnd.BINS, values, first, FrontEnd.BINS);
      for (int at = first; at < first + FrontEnd.BINS; at++) {
        values[at] -= CENTRE;
      }
    }
    int rise = place(0, PLANES - 1, 0);
    int middle = place(0, 1, 0);
    int before = place(RISE_FRAMES, 1, 0);
    for (int bin = 0; bin < FrontEnd.BINS; bin++) {
      values[rise + bin] = RISE_SCALE * (values[middle + bin] - values[before + bin]);
    }
  }
}
