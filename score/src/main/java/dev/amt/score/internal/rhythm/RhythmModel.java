package dev.amt.score.internal.rhythm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How likely each note value is at each place in the bar. Simple readings are likely: a value near
 * the piece's usual one or equal to the last one, no syncopation, no change to or from triplets.
 */
final class RhythmModel {
  /** A run of equal values makes one more likelier, up to this length. */
  static final int LONG_RUN = 6;

  private static final double SYNCOPATION = 0.1;
  private static final double POPULAR_SYNCOPATION = 0.35;
  private static final double INTO_TRIPLETS = 0.25;
  private static final double ACROSS_TRIPLETS = 0.02;
  private static final double NEGLIGIBLE = 0.002;

  /** How much of the chance to change values a piece in perfectly even notes loses. */
  private static final double EVEN = 0.8;

  /** How much each repeat of a value divides that chance. */
  private static final double RUN = 0.4;

  /** How steeply a value loses by differing from the piece's usual one. */
  private static final double UNUSUAL = 1.25;

  /** The odds of starting a note on the quickest pulse. */
  private static final double INTO_FINEST = 0.4;

  /** The general rules count as so many notes heard at each place. */
  private static final double PRIOR_NOTES = 8;

  /** A way from one attack to the next. */
  final class Step {
    final int ticks;
    private final double share;
    private final double fresh;
    private final double repeatable;

    private Step(int ticks, double share, double simplicity) {
      this.ticks = ticks;
      this.share = share;
      fresh = Math.log(share);
      repeatable = Math.sqrt(simplicity);
    }

    /** Takes the length of the step before, and how often that had already been repeated. */
    double logProbability(int lastTicks, int run) {
      return ticks == lastTicks
          ? Math.log(change[run] * share + (1 - change[run]) * repeatable)
          : logChange[run] + fresh;
    }
  }

  final Metre metre;
  final double beatSeconds;

  /** The longest step, a whole number of bars. */
  final int reach;

  private final double[] change = new double[LONG_RUN + 1];
  private final double[] logChange = new double[LONG_RUN + 1];
  private final double syncopation;
  private final double[] usual;
  private final int[] pulses;
  private final Step[][] steps;

  RhythmModel(Metre metre, double beatSeconds, MetreCues cues) {
    this(metre, beatSeconds, cues, new int[0]);
  }

  /** A model that also expects the rhythms of an earlier reading, given as each attack's tick. */
  RhythmModel(Metre metre, double beatSeconds, MetreCues cues, int[] heard) {
    this.metre = metre;
    syncopation = cues.popular ? POPULAR_SYNCOPATION : SYNCOPATION;
    this.beatSeconds = beatSeconds;
    int bar = metre.barTicks();
    reach = bar * Math.max(2, 4 / metre.beats());
    pulses = new int[bar];
    Arrays.setAll(pulses, metre::pulse);
    double usualTicks = cues.typicalGapSeconds / beatSeconds * metre.beatTicks();
    usual = new double[reach + 1];
    Arrays.setAll(
        usual, ticks -> Math.pow(Math.min(ticks / usualTicks, usualTicks / ticks), UNUSUAL));
    Arrays.setAll(change, run -> Math.min(0.95, (1 - EVEN * cues.evenness) / (0.7 + RUN * run)));
    Arrays.setAll(logChange, run -> Math.log(change[run]));
    int[][] counts = new int[bar][reach + 1];
    for (int i = 1; i < heard.length; i++) {
      int ticks = heard[i] - heard[i - 1];
      if (ticks > 0 && ticks <= reach) {
        counts[heard[i - 1] % bar][ticks]++;
      }
    }
    steps = new Step[bar][];
    Arrays.setAll(steps, from -> pulses[from] == 0 ? new Step[0] : steps(from, counts[from]));
  }

  /** Returns the steps from a place in the bar, shortest first. */
  Step[] from(int tick) {
    return steps[tick];
  }

  private Step[] steps(int from, int[] counts) {
    double[] simplicity = new double[reach + 1];
    double total = 0;
    double heard = 0;
    for (int ticks = Metre.FINEST; ticks <= reach; ticks++) {
      simplicity[ticks] = simplicity(from, ticks);
      total += simplicity[ticks] * usual[ticks];
      heard += counts[ticks];
    }
    List<Step> result = new ArrayList<>();
    for (int ticks = Metre.FINEST; ticks <= reach; ticks++) {
      if (simplicity[ticks] > NEGLIGIBLE) {
        double expected = PRIOR_NOTES * simplicity[ticks] * usual[ticks] / total;
        result.add(
            new Step(ticks, (expected + counts[ticks]) / (PRIOR_NOTES + heard), simplicity[ticks]));
      }
    }
    return result.toArray(Step[]::new);
  }

  /** Is 1 for a value that starts and ends on pulses at least as slow as itself. */
  private double simplicity(int from, int ticks) {
    int to = (from + ticks) % pulses.length;
    double span = Math.min(ticks, pulses.length);
    if (pulses[to] == 0) {
      return 0;
    }
    double simplicity = pulses[to] < span ? pulses[to] / span : 1;
    if (pulses[to] == Metre.FINEST && ticks > Metre.FINEST) {
      simplicity *= INTO_FINEST;
    }
    if (pulses[from] < span) {
      simplicity *= syncopation * pulses[from] / span;
    }
    if (Metre.isTriplet(to) && !Metre.isTriplet(from)) {
      simplicity *= INTO_TRIPLETS;
    }
    if ((Metre.isTriplet(from) || Metre.isTriplet(to)) && ticks != 4 && ticks % 8 != 0) {
      simplicity *= ACROSS_TRIPLETS;
    }
    return simplicity;
  }
}
