package dev.amt.score.internal.rhythm;

/** A Kalman filter that follows a player's phase and tempo from attack to attack. Immutable. */
final class TempoFilter {
  /** How often a note of half a second or more is followed by a breath or a fermata. */
  private static final double PAUSE_SHARE = 0.015;

  /** How quickly the latest errors change the view of how loosely the player keeps time. */
  private static final double ADAPTATION = 0.08;

  private static final double TIGHTEST = 0.2;
  private static final double LOOSEST = 3;

  private static final double FIRST_TEMPO_DOUBT = 0.12;

  /** When the last attack was due, in seconds. */
  final double due;

  /** The length of the beat, in seconds. */
  final double period;

  private final Timing timing;

  /** What the variances of the timing are multiplied by in this passage. */
  private final double looseness;

  private final double dueVariance;
  private final double covariance;
  private final double periodVariance;

  private TempoFilter(
      Timing timing,
      double looseness,
      double due,
      double period,
      double dueVariance,
      double covariance,
      double periodVariance) {
    this.timing = timing;
    this.looseness = looseness;
    this.due = due;
    this.period = period;
    this.dueVariance = dueVariance;
    this.covariance = covariance;
    this.periodVariance = periodVariance;
  }

  static TempoFilter start(double seconds, double period, Timing timing) {
    return new TempoFilter(
        timing,
        1,
        seconds,
        period,
        square(timing.jitterSeconds()),
        0,
        square(FIRST_TEMPO_DOUBT * period));
  }

  /** Returns a bound on {@link Guess#logDensity}. */
  static double peakLogDensity(Timing timing) {
    return Math.log(0.38 / timing.jitterSeconds());
  }

  /** Supposes that an attack comes so many beats after the last. */
  Guess expect(double beats, double seconds) {
    return new Guess(beats, seconds);
  }

  /** A prediction, held against the attack's real time. */
  final class Guess {
    private final double expected;
    private final double error;
    private final double nextPeriodVariance;
    private final double nextCovariance;
    private final double errorVariance;
    private final double surprise;
    private final double inTime;
    private final double paused;

    private Guess(double beats, double seconds) {
      double gap = seconds - due;
      expected = beats * period;
      error = gap - expected;
      nextPeriodVariance =
          periodVariance + looseness * square(timing.drift() * period) * Math.min(expected, 2);
      nextCovariance = covariance + beats * nextPeriodVariance;
      errorVariance =
          dueVariance
              + beats * (covariance + nextCovariance)
              + looseness * square(timing.stretch() * expected)
              + square(timing.jitterSeconds());
      // Student's t with five degrees of freedom, and a long tail for pauses.
      surprise = 1 + error * error / (5 * errorVariance);
      inTime = 0.38 / (Math.sqrt(errorVariance) * surprise * surprise * surprise);
      paused =
          error > 0
              ? PAUSE_SHARE * Math.min(1, square(expected / 0.5)) * expected / (gap * gap)
              : 0;
    }

    double logDensity() {
      return Math.log(inTime + paused);
    }

    /** The more an attack surprises, the more of it is put down to the note and not the tempo. */
    TempoFilter accept() {
      double variance =
          errorVariance * Math.max(1, surprise * 5 / 6)
              + (paused > inTime ? 10 * error * error : 0);
      double jitter = square(timing.jitterSeconds());
      double gain = 1 - jitter / variance;
      return new TempoFilter(
          timing,
          Math.max(TIGHTEST, Math.min(LOOSEST, looseness * (1 + ADAPTATION * (5 - 6 / surprise)))),
          due + expected + gain * error,
          period + nextCovariance / variance * error,
          gain * jitter,
          (1 - gain) * nextCovariance,
          nextPeriodVariance - nextCovariance * nextCovariance / variance);
    }
  }

  private static double square(double x) {
    return x * x;
  }
}
