package dev.amt.engine.internal.polyphonic;

/**
 * Tells a string that is being bent from a note that another takes over from: its pitch moves one
 * way in several small steps, where theirs jumps.
 */
final class Glide {
  // In semitones, for a frame and for the whole way.
  private static final double LEAST_STEP = 0.05;
  private static final double MOST_STEP = 0.6;
  private static final double LEAST_WAY = 0.3;
  private static final int LEAST_STEPS = 3;
  // The network may hear a new note in a bend until this many frames after it.
  private static final int RECENT_FRAMES = 16;
  private static final double REACH = 1.7;

  private double pitch;
  private double way;
  private int steps;
  private double direction;
  private int framesSince;

  /** Starts a note at a pitch. */
  void start(double pitch) {
    this.pitch = pitch;
    way = 0;
    steps = 0;
    framesSince = RECENT_FRAMES;
  }

  /** Takes the pitch of the next frame. */
  void add(double next) {
    double step = next - pitch;
    pitch = next;
    if (step * way < 0 || Math.abs(step) < LEAST_STEP || Math.abs(step) > MOST_STEP) {
      way = 0;
      steps = 0;
    } else {
      way += step;
      steps++;
    }
    framesSince++;
    if (steps >= LEAST_STEPS && Math.abs(way) > LEAST_WAY) {
      framesSince = 0;
      direction = Math.signum(way);
    }
  }

  boolean isRecent() {
    return framesSince < RECENT_FRAMES;
  }

  /** Returns whether it is moving to a pitch, or has just arrived there. */
  boolean leadsTo(double target) {
    double ahead = direction * (target - pitch);
    return isRecent() && ahead > -0.5 && ahead < REACH;
  }
}
