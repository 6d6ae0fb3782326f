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

  private static final int FRAMES = 16;
  private static final float CENTRE = 0.4f;
  private static final float RISE_SCALE = 3;

  private final float[][] frames = new float[FRAMES][PLANES * PLANE_LENGTH];
  private int now;

  FeaturePlanes() {
    for (float[] frame : frames) {
      for (int plane = 0; plane < FrontEnd.PLANES; plane++) {
        Arrays.fill(frame, place(plane, 0), place(plane, FrontEnd.BINS), -CENTRE);
      }
    }
  }

  /** Returns where a frame holds a bin of a plane. */
  static int place(int plane, int bin) {
    return plane * PLANE_LENGTH + MARGIN + bin;
  }

  void add(float[] features) {
    now = (now + 1) % FRAMES;
    float[] frame = frames[now];
    for (int plane = 0; plane < FrontEnd.PLANES; plane++) {
      int first = place(plane, 0);
      System.arraycopy(features, plane * FrontEnd.BINS, frame, first, FrontEnd.BINS);
      for (int at = first; at < first + FrontEnd.BINS; at++) {
        frame[at] -= CENTRE;
      }
    }
    float[] before = frame(RISE_FRAMES);
    for (int bin = 0; bin < FrontEnd.BINS; bin++) {
      frame[place(PLANES - 1, bin)] = RISE_SCALE * (frame[place(1, bin)] - before[place(1, bin)]);
    }
  }

  /** Returns the frame so many before the latest. */
  float[] frame(int lag) {
    return frames[(now + FRAMES - lag) % FRAMES];
  }
}
