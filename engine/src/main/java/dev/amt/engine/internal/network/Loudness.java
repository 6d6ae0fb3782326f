package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;

/**
 * How hard a note was played. The network tells a note from its neighbours and hears its timbre,
 * but leans toward the recent level; the energy of the note's partials does neither. But other
 * notes add to it, so the energy counts for more when it sounds alone.
 */
final class Loudness {
  // A note has risen this many frames after its onset. Training uses the same lag.
  private static final int LAG = 3;
  // Bins from a fundamental to each of the first partials.
  private static final int[] PARTIALS = {0, 36, 57, 72, 84, 93};
  private static final float MEASURED_SHARE = 0.1f;
  private static final float MEASURED_SHARE_ALONE = 0.45f;
  // From the tenor up, the same force makes less and less sound.
  private static final float DB_PER_KEY = 0.33f;
  private static final int TENOR = 52 - Frame.LOWEST_PITCH;

  private static final int FADE_FRAMES = 5;
  private static final float FADE_DB = 1.5f;
  static final float FADING = 0.5f;
  private static final int MIDDLE_C = 60 - Frame.LOWEST_PITCH;

  private final float[][] features;
  private final float[] levelsDb;
  private boolean alone;

  Loudness(int longestDelay) {
    features = new float[longestDelay + 1][FrontEnd.FEATURES];
    levelsDb = new float[longestDelay + 1];
  }

  /** Takes the features of a hop, and how many keys sound in it. */
  void remember(long hop, float[] values, float levelDb, int keys) {
    alone = keys <= 1;
    int place = (int) (hop % features.length);
    System.arraycopy(values, 0, features[place], 0, FrontEnd.FEATURES);
    levelsDb[place] = levelDb;
  }

  /** Returns the loudness in dB of a note that starts in a frame, given the network's output. */
  float decibels(long hop, long frame, int key, float output) {
    int place = (int) (Math.max(1, Math.min(hop, frame + LAG)) % features.length);
    int plane = hop - frame < LAG ? 2 : 1; // So soon, only the shortest window has filled.
    float measured = partialsDb(place, plane, key);
    float share = alone ? MEASURED_SHARE_ALONE : MEASURED_SHARE;
    return levelsDb[place]
        + share * measured
        + (1 - share) * 10 * output
        + DB_PER_KEY * (Math.max(key, TENOR) - MIDDLE_C);
  }

  /** Returns whether a key's partials are dying away just after a frame. */
  boolean fades(long hop, long frame, int key) {
    if (frame < 1 || frame + FADE_FRAMES > hop) {
      return false;
    }
    int before = (int) (frame % features.length);
    int after = (int) ((frame + FADE_FRAMES) % features.length);
    return levelsDb[after] + partialsDb(after, 1, key) + FADE_DB
        < levelsDb[before] + partialsDb(before, 1, key);
  }

  private float partialsDb(int place, int plane, int key) {
    int fundamental =
        FrontEnd.BINS_PER_SEMITONE * (Frame.LOWEST_PITCH + key - FrontEnd.LOWEST_PITCH);
    double energy = 1e-6;
    for (int partial : PARTIALS) {
      if (fundamental + partial < FrontEnd.BINS) {
        double magnitude =
            FrontEnd.relativeMagnitude(
                features[place][plane * FrontEnd.BINS + fundamental + partial]);
        energy += magnitude * magnitude;
      }
    }
    return (float) (10 * Math.log10(energy));
  }
}
