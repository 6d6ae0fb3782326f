package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.Kernels;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Arrays;

/** The normalised cross-correlation of Quenneville's equation 5.4. */
final class CrossCorrelation {
  private final int frame;
  private final float[] samples;
  private final float[] shifted;
  private final float[] result;

  CrossCorrelation(int frame, int longestLag) {
    this.frame = frame;
    result = new float[longestLag + 2];
    shifted = new float[result.length];
    samples = new float[frame + result.length];
  }

  /** Compares the newest frame with those each lag before it. The array is reused. */
  float[] of(SampleHistory audio) {
    audio.latest(samples, samples.length);
    // Newest first, so that a lag is a step forward.
    for (int i = 0, j = samples.length - 1; i < j; i++, j--) {
      float newer = samples[j];
      samples[j] = samples[i];
      samples[i] = newer;
    }
    Arrays.fill(result, 0);
    double energy = 0;
    for (int i = 0; i < frame; i++) {
      // C2 vectorises the loop only when both arrays have the same index.
      System.arraycopy(samples, i, shifted, 0, shifted.length);
      Kernels.addScaled(result, shifted, samples[i]);
      energy += (double) samples[i] * samples[i];
    }
    double lagged = energy;
    for (int lag = 0; lag < result.length; lag++) {
      result[lag] =
          lagged > 1e-9 * energy && energy > 0
              ? (float) (result[lag] / Math.sqrt(energy * lagged))
              : 0;
      lagged +=
          (double) samples[lag + frame] * samples[lag + frame]
              - (double) samples[lag] * samples[lag];
    }
    return result;
  }
}
