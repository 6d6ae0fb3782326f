package dev.amt.score.internal.rhythm;

/**
 * How far a player strays from the metronome, as standard deviations.
 *
 * @param jitterSeconds of one attack, which leaves the following ones where they were
 * @param stretch of one note's length as a share of it, which moves the following ones
 * @param drift of the tempo in a second, as a share of it
 */
record Timing(double jitterSeconds, double stretch, double drift) {
  static final Timing STEADY = new Timing(0.015, 0.01, 0.01);
  static final Timing GROOVE = new Timing(0.02, 0.035, 0.025);
  static final Timing MEASURED = new Timing(0.015, 0.1, 0.06);
  static final Timing FREE = new Timing(0.012, 0.13, 0.1);
}
