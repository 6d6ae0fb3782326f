package dev.amt.engine.internal.methods.overtone;

import java.util.Arrays;

/**
 * The vector O and its approximator (sections 4.3, 4.5 and 4.6). Element {@code i} is the volume of
 * the overtone {@code i + 1} semitones above a note, as a share of the note's.
 */
final class OvertoneVector {
  private static final int LENGTH = SemitoneVolumes.COUNT - 1;

  private final float[][] history;
  private final double[] sums = new double[LENGTH];
  private final float[] ratios = new float[LENGTH];
  private final float[] unexplained = new float[SemitoneVolumes.COUNT];
  private int oldest;

  /** Averages the last {@code frames} estimates; with one it is the echo approximator. */
  OvertoneVector(int frames) {
    for (int harmonic = 2; harmonic < 7; harmonic++) {
      int semitones = (int) Math.round(12 * Math.log(harmonic) / Math.log(2));
      ratios[semitones - 1] = 1f / (harmonic * harmonic);
    }
    history = new float[frames][];
    Arrays.setAll(history, i -> ratios.clone());
    Arrays.setAll(sums, i -> (double) frames * ratios[i]);
  }

  /** Takes a note's overtones out of the volumes above it. */
  void subtract(float[] volumes, int note, float volume) {
    for (int above = note + 1; above < volumes.length; above++) {
      volumes[above] = Math.max(0, volumes[above] - volume * ratios[above - note - 1]);
    }
  }

  /**
   * Estimates O from what the notes leave unexplained, the small intervals first. Each ratio comes
   * from the lowest note whose overtone is not a note itself. The text's listing asks for one that
   * is, but there the rest is only what the old O took out, so nothing would be learned.
   */
  void learn(float[] volumes, float[] notes, int[] found, int count) {
    for (int i = 0; i < volumes.length; i++) {
      unexplained[i] = volumes[i] - notes[i];
    }
    float[] slot = history[oldest];
    oldest = (oldest + 1) % history.length;
    for (int i = 0; i < LENGTH; i++) {
      float ratio = ratios[i];
      for (int n = 0; n < count && found[n] + i + 1 < volumes.length; n++) {
        if (notes[found[n] + i + 1] == 0) {
          ratio = unexplained[found[n] + i + 1] / notes[found[n]];
          break;
        }
      }
      for (int n = 0; n < count && found[n] + i + 1 < volumes.length; n++) {
        int above = found[n] + i + 1;
        unexplained[above] = Math.max(0, unexplained[above] - notes[found[n]] * ratio);
      }
      sums[i] += (double) ratio - slot[i];
      slot[i] = ratio;
      ratios[i] = (float) Math.max(0, sums[i] / history.length);
    }
  }
}
