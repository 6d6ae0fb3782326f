package dev.amt.engine.internal.polyphonic;

import dev.amt.engine.internal.Frame;

/**
 * Whether a pianist uses the pedal at all. Held keys pass for a faint pedal, but under a real one
 * no note is damped sharply. It remembers about two minutes.
 */
final class PedalUse {
  /** The smoothed activation at which a pedal may be down. */
  static final float DOWN = 0.2f;

  private static final float QUICK_FOLLOW = 0.3f;

  private static final float STRUCK = 0.5f;
  private static final float DAMPED = 0.7f;
  private static final double MOST_DAMPED = 0.25;
  // When the pedal is lifted, many notes are damped at once. So a slow mean of its activation that
  // is this high settles it.
  private static final double SURE = 0.62;
  // One that never gets this high may be legato in a room, so there even a soft damping counts.
  private static final double FAIR = 0.35;
  private static final float SOFTLY_DAMPED = 0.45f;
  private static final double MOST_SOFTLY_DAMPED = 0.35;
  private static final double FOLLOW = 0.02;
  private static final int KEPT_FRAMES = 7500;

  private double mean;
  private float recent;
  private int sureFrames;
  private int fairFrames;
  // Under a faint pedal: the notes that were damped, less the allowed share of those struck.
  private double excess;
  private double softExcess;

  /** Returns the smoothed activation after one more frame. */
  static float follow(float activation, Frame frame) {
    return activation
        + QUICK_FOLLOW * (Math.max(1e-6f, frame.pedal) - activation); // Denormals are slow.
  }

  void add(Frame frame) {
    mean += FOLLOW * (Math.max(1e-6, frame.pedal) - mean); // Denormals are slow.
    sureFrames = mean > SURE ? KEPT_FRAMES : Math.max(0, sureFrames - 1);
    fairFrames = mean > FAIR ? KEPT_FRAMES : Math.max(0, fairFrames - 1);
    recent = follow(recent, frame);
    if (recent > DOWN) {
      excess = excess(excess, frame, DAMPED, MOST_DAMPED);
      softExcess = excess(softExcess, frame, SOFTLY_DAMPED, MOST_SOFTLY_DAMPED);
    }
  }

  private static double excess(double before, Frame frame, float damped, double allowed) {
    double sum = before * (1 - 1.0 / KEPT_FRAMES);
    for (int key = 0; key < Frame.KEYS; key++) {
      sum += (frame.release[key] > damped ? 1 : 0) - (frame.onset[key] > STRUCK ? allowed : 0);
    }
    return sum;
  }

  boolean isLikely() {
    return sureFrames > 0 || (excess <= 0 && (fairFrames > 0 || softExcess <= 0));
  }
}
