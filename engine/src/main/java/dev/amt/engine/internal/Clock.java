package dev.amt.engine.internal;

/** The engine's inner time base. Frame {@code i} is the moment of sample {@code i * HOP}. */
public final class Clock {
  /** Samples a second. */
  public static final int RATE = 16_000;

  /** Samples from one frame to the next. */
  public static final int HOP = 256;

  /** Seconds from one frame to the next. */
  public static final double HOP_SECONDS = (double) HOP / RATE;

  private Clock() {}

  /** Returns the frame that is nearest to a time. */
  public static int frame(double seconds) {
    return (int) Math.round(seconds / HOP_SECONDS);
  }

  /** Returns the time of a frame, which may be fractional; never negative. */
  public static double seconds(double frame) {
    return Math.max(0, frame * HOP_SECONDS);
  }
}
