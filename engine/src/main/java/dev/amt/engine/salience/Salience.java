package dev.amt.engine.salience;

import dev.amt.engine.internal.methods.klapuri.PeriodCandidates;

/** The salience of every pitch at one moment. Immutable; about 3.5 kB. */
public final class Salience {
  private final double seconds;
  private final double levelDb;
  private final float[] points;

  Salience(double seconds, double levelDb, float[] points) {
    this.seconds = seconds;
    this.levelDb = levelDb;
    this.points = points.clone();
  }

  /** Returns the moment, from the first sample of the audio. */
  public double seconds() {
    return seconds;
  }

  /** Returns the audio's level, which the salience ignores; 0 dB is about a full-scale sine. */
  public double levelDb() {
    return levelDb;
  }

  /**
   * Returns the salience of a pitch: toward 1 if it sounds, and about 0 or below if not.
   *
   * @param pitch a fractional MIDI note at A = 440 Hz; the result is 0 outside 20 to 109
   */
  public double at(double pitch) {
    double point = (pitch - PeriodCandidates.LOWEST_PITCH) * PeriodCandidates.STEPS;
    if (!(point >= 0 && point <= points.length - 1)) {
      return 0;
    }
    int below = Math.min((int) point, points.length - 2);
    return points[below] + (point - below) * (points[below + 1] - points[below]);
  }
}
