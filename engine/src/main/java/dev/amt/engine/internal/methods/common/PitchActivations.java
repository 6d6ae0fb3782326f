package dev.amt.engine.internal.methods.common;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Frame;
import java.util.Arrays;

/** Collects an estimator's findings by key, from 0 to 1. At the default sensitivity 0.5 counts. */
public final class PitchActivations {
  private final float[] keys = new float[Frame.KEYS];
  private double tuningHz = Pitches.STANDARD_TUNING_HZ;

  /**
   * Maps a measure to an activation: 0.5 at its threshold, 0.1 at a third, 0.9 at three times it.
   */
  public static float grade(double measure, double threshold) {
    return measure <= 0
        ? 0
        : (float) (measure * measure / (measure * measure + threshold * threshold));
  }

  /** Returns the frequency of A4 that the keys refer to. */
  public double tuningHz() {
    return tuningHz;
  }

  /** Reports a frequency, which goes to the nearest key. */
  public void addHertz(double hertz, float activation) {
    if (hertz > 0) {
      addPitch(
          (int) Math.round(Pitches.pitch(hertz * Pitches.STANDARD_TUNING_HZ / tuningHz)),
          activation);
    }
  }

  /** Reports a MIDI note; those beyond the piano's are dropped. */
  public void addPitch(int pitch, float activation) {
    int key = pitch - Frame.LOWEST_PITCH;
    if (key >= 0 && key < Frame.KEYS && activation > keys[key]) {
      keys[key] = activation;
    }
  }

  /** Returns the activation for a key, counted from the lowest. */
  public float get(int key) {
    return keys[key];
  }

  /** Starts a new frame. */
  public void reset(double tuningHz) {
    this.tuningHz = tuningHz;
    Arrays.fill(keys, 0);
  }
}
