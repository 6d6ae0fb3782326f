package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;

/**
 * How hard a note was played. The network tells a note from its neighbours and hears its timbre,
 * but leans toward the recent level. So the energy of its partials caps a note that sounds alone.
 */
final class Loudness {
  // A note has risen this many frames after its onset. Training uses the same lag.
  private static final int LAG = 3;
  // Bins from a fundamental to each of the first partials.
  private static final int[] PARTIALS = {0, 36, 57, 72, 84, 93};
  // How far a lone note may be judged above its energy; more toward both ends, which are weak.
  private static final float SLACK_DB = 7;
  private static final float SLACK_DB_PER_KEY = 0.6f;
  // The same force makes most sound in the tenor, and less with each key above or below.
  private static final float DB_PER_KEY = 0.22f;
  private static final float DB_PER_BASS_KEY = 0.08f;
  private static final int TENOR = 52 - Frame.LOWEST_PITCH;

  private static final int FADE_FRAMES = 5;
  private static final float FADE_DB = 1.5f;
  private static final int MIDDLE_C = 60 - Frame.LOWEST_PITCH;

  private final float[][] features;
  private final float[] levelsDb;
  private boolean alone;

  Loudness(int longestDelay) {
    features = new float[longestDelay + 1][FrontEnd.FEATURES];
    levelsDb = new float[longestDelay + 1];
  }

  /** Takes the features of a hop, and whether at most one key sounds in it. */
  void remember(long hop, float[] values, float levelDb, boolean alone) {
    this.alone = alone;
    int place = (int) (hop % features.length);
    System.arraycopy(values, 0, features[place], 0, FrontEnd.FEATURES);
    levelsDb[place] = levelDb;
  }

  /** Returns the loudness in dB of a note that starts in a frame, given the network's output. */
  float decibels(long hop, long frame, int key, float output) {
    int place = (int) (Math.max(1, Math.min(hop, frame + LAG)) % features.length);
    int plane = hop - frame < LAG ? 2 : 1; // So soon, only the shortest window has filled.
    float judged = 10 * output;
    if (alone) {
      float measured = partialsDb(place, plane, key);
      judged = Math.min(judged, measured + SLACK_DB + SLACK_DB_PER_KEY * Math.abs(key - MIDDLE_C));
    }
    return levelsDb[place]
        + judged
        + DB_PER_KEY * (Math.max(key, TENOR) - MIDDLE_C)
        + DB_PER_BASS_KEY * Math.max(0, TENOR - key);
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
