package dev.amt.engine.internal.track;

import dev.amt.engine.Latency;
import dev.amt.engine.Settings;

/** How sure the network must be. The values were chosen on the evaluation corpus. */
final class Thresholds {
  // How far the ends of the sensitivity scale move an onset threshold, in log odds.
  private static final double SENSITIVITY_REACH = 2.2;
  private static final float LOW_FIRST = 0.72f;
  private static final float LOW_LATE = 0.75f;
  private static final float BALANCED_FIRST = 0.9f;
  private static final float BALANCED_SECOND = 0.75f;
  private static final float BALANCED_LATE = 0.7f;
  private static final float BEST = 0.65f;
  private static final float LINE_ONSET = 0.5f;
  private static final float SOUNDING = 0.4f;
  private static final float UNANNOUNCED = 0.8f;

  private final Latency latency;
  private final double odds;

  Thresholds(Settings settings) {
    latency = settings.latency();
    odds = Math.exp(SENSITIVITY_REACH * (1 - 2 * settings.sensitivity()));
  }

  /** For an onset in a chord, seen with this many frames of hindsight. */
  float onset(long hindsight) {
    return shifted(
        switch (latency) {
          case LOW -> hindsight <= 1 ? LOW_FIRST : LOW_LATE;
          case BALANCED ->
              hindsight <= 1 ? BALANCED_FIRST : hindsight <= 3 ? BALANCED_SECOND : BALANCED_LATE;
          case BEST -> BEST;
        });
  }

  /** For an onset in a single line, where the evidence of neighbouring keys adds up. */
  float lineOnset() {
    return shifted(LINE_ONSET);
  }

  /** For a note to go on. */
  float sounding() {
    return SOUNDING;
  }

  /** For a key that sounds without an onset to count as a note. */
  float unannounced() {
    return shifted(UNANNOUNCED);
  }

  private float shifted(double probability) {
    return (float) (odds * probability / (1 - probability + odds * probability));
  }
}
