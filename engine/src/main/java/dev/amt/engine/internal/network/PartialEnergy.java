package dev.amt.engine.internal.network;

import dev.amt.engine.internal.Frame;

/** How much of the sound of the latest hops lies on a key's first partials. */
final class PartialEnergy {
  // Bins from a fundamental to each of them.
  private static final int[] PARTIALS = {0, 36, 57, 72, 84, 93};
  private static final int HOPS = 16;
  // A note that swells is heard to start when it has come this near its early peak.
  private static final float SPEAKING_DB = 5;

  private final float[][] spectra = new float[HOPS][FrontEnd.BINS];
  private final float[] levelsDb = new float[HOPS];
  private final float[] attackDb = new float[HOPS];
  private int now;

  void add(float[] features, float levelDb) {
    now = (now + 1) % HOPS;
    System.arraycopy(features, FrontEnd.BINS, spectra[now], 0, FrontEnd.BINS);
    levelsDb[now] = levelDb;
  }

  /**
   * Returns for how many frames a note that started so many hops ago stayed well below its peak.
   */
  int swellFrames(int key, int lag) {
    float peak = Float.NEGATIVE_INFINITY;
    for (int age = 0; age <= lag; age++) {
      attackDb[age] = decibels(key, lag - age);
      peak = Math.max(peak, attackDb[age]);
    }
    int faint = 0;
    for (int age = 0; attackDb[age] < peak; age++) {
      faint = attackDb[age] < peak - SPEAKING_DB ? age : faint;
    }
    return faint;
  }

  /** Returns the energy in dB below full scale, so many hops before the latest. */
  float decibels(int key, int lag) {
    int hop = (now + HOPS - lag) % HOPS;
    int first = FrontEnd.BINS_PER_SEMITONE * (Frame.LOWEST_PITCH + key - FrontEnd.LOWEST_PITCH);
    double energy = 1e-6;
    for (int partial : PARTIALS) {
      if (first + partial < FrontEnd.BINS) {
        double magnitude = FrontEnd.relativeMagnitude(spectra[hop][first + partial]);
        energy += magnitude * magnitude;
      }
    }
    return levelsDb[hop] + (float) (10 * Math.log10(energy));
  }
}
