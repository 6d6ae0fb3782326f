package dev.amt.score.internal.rhythm;

import java.util.ArrayList;
import java.util.List;

/**
 * How likely each note value is at each place in the bar. Simple readings are likely: a value near
 * the piece's usual one or equal to the last one, no syncopation, no change to or from triplets.
 */
final class RhythmModel {
  static double SPREAD = 0.8, UNPREP = 0.7, SYNC = 0.1, TRIP = 0.25, REPEAT = 0.8, TRUST = 8;

  /**
   * A way from one attack to the next.
   *
   * @param ticks its length
   * @param fresh its log probability after a step of another length
   * @param repeated its log probability after a step of the same length
   */
  record Step(int ticks, double fresh, double[] repeated) {}

  static final int LONG_RUN = 6;
  static double RUN = 0.4;
  final double[] change = new double[LONG_RUN + 1];
  private final double[] repetition = new double[LONG_RUN + 1];

  final Metre metre;
  final double beatSeconds;

  /** The longest step, a whole number of bars. */
  final int reach;

  private final Step[][] steps;

  RhythmModel(Metre metre, double beatSeconds, Cues cues) {
    this(metre, beatSeconds, cues, new int[0]);
  }

  /** A model that also expects the rhythms of an earlier reading, given as each attack's tick. */
  RhythmModel(Metre metre, double beatSeconds, Cues cues, int[] heard) {
    this.metre = metre;
    this.beatSeconds = beatSeconds;
    reach = metre.barTicks() * Math.max(2, 4 / metre.beats());
    double usualTicks = cues.typicalGapSeconds / beatSeconds * metre.beatTicks();
    double[][] counts = new double[metre.barTicks()][reach + 1];
    for (int i = 1; i < heard.length; i++) {
      int ticks = heard[i] - heard[i - 1];
      if (ticks > 0 && ticks <= reach) {
        counts[heard[i - 1] % metre.barTicks()][ticks]++;
      }
    }
    for (int run = 0; run <= LONG_RUN; run++) {
      repetition[run] = 1 - (1 - REPEAT * cues.evenness) / (0.7 + RUN * run);
      repetition[run] = Math.max(0.05, repetition[run]);
      change[run] = Math.log(1 - repetition[run]);
    }
    steps = new Step[metre.barTicks()][];
    for (int from = 0; from < steps.length; from++) {
      steps[from] = metre.pulse(from) == 0 ? new Step[0] : steps(from, usualTicks, counts[from]);
    }
  }

  /** Returns the steps from a place in the bar, shortest first. */
  Step[] from(int tick) {
    return steps[tick];
  }

  private Step[] steps(int from, double usualTicks, double[] counts) {
    double[] weights = new double[reach + 1];
    double total = 0;
    double heard = 0;
    for (int ticks = 3; ticks <= reach; ticks++) {
      weights[ticks] = simplicity(from, ticks) * Math.exp(-Math.abs(Math.log(ticks / usualTicks)) / SPREAD);
      total += weights[ticks];
      heard += counts[ticks];
    }
    List<Step> result = new ArrayList<>();
    for (int ticks = 3; ticks <= reach; ticks++) {
      double simplicity = simplicity(from, ticks);
      if (simplicity > 0.002) {
        double share = (TRUST * weights[ticks] / total + counts[ticks]) / (TRUST + heard);
        double[] repeated = new double[LONG_RUN + 1];
        for (int run = 0; run <= LONG_RUN; run++) {
          repeated[run] = Math.log((1 - repetition[run]) * share + repetition[run] * Math.sqrt(simplicity));
        }
        result.add(new Step(ticks, Math.log(share), repeated));
      }
    }
    return result.toArray(Step[]::new);
  }

  private double simplicity(int from, int ticks) {
    int to = from + ticks;
    if (metre.pulse(to) == 0) {
      return 0;
    }
    int span = Math.min(ticks, metre.barTicks());
    double simplicity = Math.pow(Math.min(1, (double) metre.pulse(to) / span), UNPREP);
    if (metre.pulse(from) < span) {
      simplicity *= SYNC * metre.pulse(from) / span;
    }
    if (metre.isTriplet(to) && !metre.isTriplet(from)) {
      simplicity *= TRIP;
    }
    if ((metre.isTriplet(from) || metre.isTriplet(to)) && ticks != 4 && ticks % 8 != 0) {
      simplicity *= 0.02;
    }
    return simplicity;
  }
}
