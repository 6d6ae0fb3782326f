package dev.amt.engine;

/**
 * How softly and how hard one player plays on one input, as the velocities that are heard there.
 * They are spread over the range of a keyboard: with {@code 17-42}, a note heard at 17 is sent at
 * 32, one at 42 at 120, and softer and harder ones go on along the same curve.
 *
 * @param soft the velocity that is heard for a soft note, from 1
 * @param hard that for a hard note: higher, and up to 127
 */
public record Dynamics(int soft, int hard) {
  private static final int SOFT_SENT = 32;
  private static final int HARD_SENT = 120;

  /** Leaves every velocity as it was heard. */
  public static final Dynamics OFF = new Dynamics(SOFT_SENT, HARD_SENT);

  /** Checks the ranges above. */
  public Dynamics {
    if (soft < 1 || soft >= hard || hard > 127) {
      throw new IllegalArgumentException(
          "dynamics must run upward within the velocities 1 to 127, not from "
              + soft
              + " to "
              + hard);
    }
  }

  /** Reads {@code 17-42}, or {@code off}. */
  public static Dynamics parse(String text) {
    if (text.strip().equalsIgnoreCase("off")) {
      return OFF;
    }
    String[] ends = text.strip().split("\\s*[-–:,]\\s*", -1);
    if (ends.length != 2 || !ends[0].matches("[0-9]{1,9}") || !ends[1].matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          "dynamics must be off, or two velocities such as 17-42, not '" + text + "'");
    }
    return new Dynamics(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
  }

  /** Returns the velocity to send, from 1 to 127. The input's gain has no bearing on the curve. */
  public int spread(int heard) {
    double share = Math.log((double) heard / soft) / Math.log((double) hard / soft);
    double sent = SOFT_SENT * Math.pow((double) HARD_SENT / SOFT_SENT, share);
    return (int) Math.max(1, Math.min(127, Math.round(sent)));
  }

  @Override
  public String toString() {
    return equals(OFF) ? "off" : soft + "-" + hard;
  }
}
