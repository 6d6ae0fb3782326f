package dev.amt.engine.internal.tracking;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;

/**
 * Reads from a live frame how likely it is that a key has a new note. The belief grows as the note
 * goes on, so a clear note can be sent at once, and a doubtful one late rather than never.
 */
public final class LiveOnsets {
  private static final double FIRST_AGE = 2.2;
  private static final int LONG_REST_FRAMES = 300;

  private LiveOnsets() {}

  /** After a long rest nothing tells how loud a note will get, so it waits a moment. */
  public static boolean isOldEnough(Frame frame, double age, double latestOnset) {
    return age >= FIRST_AGE || frame.index < latestOnset + LONG_REST_FRAMES;
  }

  /** Returns the frame at which the audio heard so far ends. */
  public static double now(Frame frame) {
    return (double) frame.heardSamples / Clock.HOP;
  }

  /** Returns the probability that a note has started on a key after the frame {@code since}. */
  public static float belief(Frame frame, int key, double since) {
    if (key < 0 || key >= Frame.KEYS || frame.loudnessDb[key] == Float.NEGATIVE_INFINITY) {
      return 0;
    }
    float sum = 0;
    for (int age = ages(frame, since) - 1; age >= 0; age--) {
      sum += frame.ages[key * Frame.AGES + age];
    }
    return sum;
  }

  /** Returns how many frames ago that note is expected to have started. */
  public static double age(Frame frame, int key, double since) {
    double sum = 0;
    for (int age = ages(frame, since) - 1; age >= 0; age--) {
      sum += (age + 0.5) * frame.ages[key * Frame.AGES + age];
    }
    return sum / Math.max(Float.MIN_NORMAL, belief(frame, key, since));
  }

  private static int ages(Frame frame, double since) {
    return (int) Math.min(Frame.AGES, now(frame) - since + 0.5);
  }
}
