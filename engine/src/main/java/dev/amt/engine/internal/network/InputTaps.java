package dev.amt.engine.internal.network;

import dev.amt.engine.internal.dsp.Kernels;

/** Lays the features out by key: each key gets the bins around its harmonics and subharmonics. */
final class InputTaps {
  private static final int STEP = FrontEnd.BINS_PER_SEMITONE;
  private static final int SEMITONES = FrontEnd.BINS / STEP;
  // Zeros on both sides, for taps that reach past the spectrum.
  private static final int MARGIN = 64;
  private static final float CENTRE = 0.4f;
  private static final float CHANGE_SCALE = 3;

  private final Model model;
  private final float[][] rows;
  // For each plane and each third of a semitone, the bins a semitone apart.
  private final float[][] combs = new float[(FrontEnd.PLANES + 1) * STEP][SEMITONES + 2 * MARGIN];
  private final float[][] earlier = new float[Model.CHANGE_FRAMES][FrontEnd.BINS];
  private int oldest;

  InputTaps(Model model) {
    this.model = model;
    rows = Kernels.rows(model.input.inputs);
  }

  float[][] gather(float[] features) {
    for (int third = 0; third < STEP; third++) {
      for (int plane = 0; plane < FrontEnd.PLANES; plane++) {
        float[] comb = combs[plane * STEP + third];
        int first = plane * FrontEnd.BINS + third;
        for (int i = 0; i < SEMITONES; i++) {
          comb[MARGIN + i] = features[first + STEP * i] - CENTRE;
        }
      }
      float[] comb = combs[FrontEnd.PLANES * STEP + third];
      float[] before = earlier[oldest];
      for (int i = 0; i < SEMITONES; i++) {
        int bin = third + STEP * i;
        comb[MARGIN + i] = CHANGE_SCALE * (features[FrontEnd.BINS + bin] - before[bin]);
      }
    }
    System.arraycopy(features, FrontEnd.BINS, earlier[oldest], 0, FrontEnd.BINS);
    oldest = (oldest + 1) % earlier.length;
    for (int tap = 0; tap < model.tapBins.length; tap++) {
      int place = model.tapBins[tap] + STEP * MARGIN;
      System.arraycopy(
          combs[model.tapPlanes[tap] * STEP + place % STEP],
          place / STEP,
          rows[tap],
          0,
          Kernels.COLUMNS);
    }
    return rows;
  }
}
