package dev.amt.engine.evaluation;

import dev.amt.engine.Note;

/**
 * How far from a reference note a found note of the same pitch may lie.
 *
 * @param earlySeconds how much earlier it may start
 * @param lateSeconds how much later it may start
 * @param offsets whether it must also end within 50 ms, or a fifth of the reference note's length
 */
public record Tolerance(double earlySeconds, double lateSeconds, boolean offsets) {
  /** Onsets within 50 ms: the usual measure, as in mir_eval (Raffel et al., 2014). */
  public static final Tolerance ONSETS = within(0.05);

  /** The same, and the ends must agree too. */
  public static final Tolerance OFFSETS = new Tolerance(0.05, 0.05, true);

  /** For real-time notes that are timed by their arrival: from 30 ms early to 300 ms late. */
  public static final Tolerance ARRIVAL = new Tolerance(0.03, 0.3, false);

  /** Within 70 ms, as is usual for beats. */
  public static final Tolerance BEATS = within(0.07);

  /** Returns one for onsets that are at most so far apart. */
  public static Tolerance within(double seconds) {
    return new Tolerance(seconds, seconds, false);
  }

  boolean accepts(Note truth, Note found) {
    double delay = rounded(found.onsetSeconds() - truth.onsetSeconds());
    return truth.pitch() == found.pitch()
        && delay >= -earlySeconds
        && delay <= lateSeconds
        && (!offsets
            || Math.abs(rounded(found.offsetSeconds() - truth.offsetSeconds()))
                <= Math.max(0.05, 0.2 * truth.durationSeconds()));
  }

  /** To 0.1 ms, so that exactly 50 ms is within 50 ms. */
  private static double rounded(double seconds) {
    return Math.rint(seconds * 1e4) / 1e4;
  }
}
