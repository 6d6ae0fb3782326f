package dev.amt.engine.internal.methods.partials;

import dev.amt.engine.internal.methods.common.MethodSetup;

/**
 * The share of a pattern of partials that one note can explain if its spectrum is smooth
 * (Quenneville 6.2.1). The fundamental always belongs to the note.
 */
enum SpectralSmoothing {
  /** No partial exceeds the mean of its neighbours: equation 6.3. */
  INTERPOLATION,
  /** No partial exceeds the next one: equation 6.6. */
  NEIGHBOUR,
  /** No partial exceeds the mean in a Hamming window one octave wide: equations 6.7 and 6.8. */
  OCTAVE;

  private static final int MOST_PARTIALS = 20;
  private static final float[][] OCTAVE_WINDOWS = octaveWindows();

  static SpectralSmoothing of(MethodSetup setup) {
    return setup.choice(
        "smoothing",
        INTERPOLATION,
        "how much of a shared partial a note takes: equation 6.3, 6.6 or 6.8");
  }

  void apply(float[] pattern, float[] smoothed) {
    smoothed[0] = pattern[0];
    for (int i = 1; i < pattern.length; i++) {
      float next = pattern[Math.min(i + 1, pattern.length - 1)];
      float limit =
          switch (this) {
            case INTERPOLATION -> (pattern[i - 1] + next) / 2;
            case NEIGHBOUR -> next;
            case OCTAVE -> mean(pattern, OCTAVE_WINDOWS[i]);
          };
      smoothed[i] = Math.min(pattern[i], limit);
    }
  }

  private static float mean(float[] pattern, float[] window) {
    float sum = 0;
    float weight = 0;
    for (int i = 0; i < pattern.length; i++) {
      sum += window[i] * pattern[i];
      weight += window[i];
    }
    return sum / weight;
  }

  private static float[][] octaveWindows() {
    float[][] windows = new float[MOST_PARTIALS][MOST_PARTIALS];
    for (int centre = 0; centre < MOST_PARTIALS; centre++) {
      for (int i = 0; i < MOST_PARTIALS; i++) {
        double octaves = Math.log((i + 1.0) / (centre + 1)) / Math.log(2);
        windows[centre][i] =
            Math.abs(octaves) <= 0.5 ? (float) (0.54 + 0.46 * Math.cos(2 * Math.PI * octaves)) : 0;
      }
    }
    return windows;
  }
}
