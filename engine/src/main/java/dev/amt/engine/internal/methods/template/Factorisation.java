package dev.amt.engine.internal.methods.template;

import dev.amt.engine.internal.dsp.Kernels;
import java.util.Arrays;

/**
 * Explains one spectrum after another as a non-negative mix of fixed templates, by multiplicative
 * updates for the Kullback-Leibler divergence. Each frame starts from the mix of the one before.
 */
final class Factorisation {
  // A weight of 0 could never grow again.
  private static final float SEED = 1e-3f;

  private final float[][] byTemplate;
  private final float[][] byBand;
  private final int rounds;
  private final float[] weights;
  private final float[] factors;
  private final float[] model;

  /** Takes templates that each sum to 1. */
  Factorisation(float[][] templates, int rounds) {
    this.rounds = rounds;
    byTemplate = templates;
    weights = new float[templates.length];
    factors = new float[templates.length];
    model = new float[templates[0].length];
    byBand = new float[model.length][templates.length];
    for (int template = 0; template < templates.length; template++) {
      for (int band = 0; band < model.length; band++) {
        byBand[band][template] = templates[template][band];
      }
    }
  }

  /** Returns each template's share of a spectrum. The array is reused. */
  float[] shares(float[] spectrum) {
    float total = Float.MIN_NORMAL;
    for (float band : spectrum) {
      total += band;
    }
    for (int template = 0; template < weights.length; template++) {
      weights[template] += SEED;
    }
    for (int round = 0; round < rounds; round++) {
      Arrays.fill(model, 1e-9f);
      for (int template = 0; template < weights.length; template++) {
        Kernels.addScaled(model, byTemplate[template], weights[template]);
      }
      Arrays.fill(factors, 0);
      for (int band = 0; band < model.length; band++) {
        Kernels.addScaled(factors, byBand[band], spectrum[band] / total / model[band]);
      }
      for (int template = 0; template < weights.length; template++) {
        // The floor keeps the arithmetic clear of denormals, which are slow.
        weights[template] = Math.max(1e-9f, weights[template] * factors[template]);
      }
    }
    return weights;
  }
}
