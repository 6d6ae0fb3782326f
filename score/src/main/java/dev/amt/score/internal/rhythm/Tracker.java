package dev.amt.score.internal.rhythm;

import dev.amt.score.internal.rhythm.RhythmModel.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likeliest reading of a performance in one metre and near one tempo. It is a beam search
 * over places in the bar, in which every hypothesis follows the player with a Kalman filter of its
 * own. The probability of a step is that of its rhythm, its timing and its accent.
 */
final class Tracker {
  static double HABIT = 1, ECHO = 0.7, ACCENT = 0.7, HARMONY = 0.5, ANCHOR = 5, PAUSE = 0.03, ORNAMENT = 0.02, BEAM = 11, WIDTH = 16, RANGE = 0.6, START = 4;
  private static final int TEMPO_BINS = 13;
  private static final int OPENING_ORNAMENTS = 3;

  private final Cues cues;
  private final RhythmModel model;
  private final Metre metre;
  private final Timing timing;
  private final double[] harmony;
  private final double[] weights;
  private final @Nullable Hypothesis[] best;
  private double top;

  /** A reading up to one attack. */
  private static final class Hypothesis {
    @Nullable Hypothesis previous;
    double score;
    int tick;
    int step;
    int run;
    boolean ornament;
    double meanWeight;
    double offTempo;
    // The filter: when the last placed attack was due, the beat's length, and their covariance.
    double due;
    double period;
    double dueVariance;
    double covariance;
    double periodVariance;
  }

  private Tracker(Cues cues, RhythmModel model, Timing timing) {
    this.cues = cues;
    this.model = model;
    this.timing = timing;
    metre = model.metre;
    harmony = metre.beats() == 1 ? new double[cues.size()] : cues.harmonicChange(metre, model.beatSeconds);
    weights = new double[metre.barTicks()];
    Arrays.setAll(weights, metre::weight);
    best = new Hypothesis[metre.barTicks() * TEMPO_BINS * 2];
  }

  static Reading track(Cues cues, RhythmModel model, Timing timing) {
    return new Tracker(cues, model, timing).search();
  }

  private Reading search() {
    List<Hypothesis> beam = openings(0);
    for (int i = 1; i < cues.size(); i++) {
      top = Double.NEGATIVE_INFINITY;
      double asOrnament = ornamentScore(i);
      for (Hypothesis from : beam) {
        advance(from, i);
        skip(from, i, asOrnament);
      }
      beam = new ArrayList<>(survivors());
      if (i <= OPENING_ORNAMENTS) {
        beam.addAll(openings(i));
      }
    }
    return trace(Collections.max(beam, Comparator.comparingDouble(h -> h.score)));
  }

  /** Returns the ways to start at an attack, with any before it as ornaments. */
  private List<Hypothesis> openings(int first) {
    List<Hypothesis> beam = new ArrayList<>();
    double total = 0;
    for (int tick = 0; tick < metre.barTicks(); tick++) {
      if (metre.pulse(tick) >= 6) {
        Hypothesis start = new Hypothesis();
        start.tick = tick;
        // A piece opens on the downbeat, or else with a short upbeat.
        boolean upbeat = tick + metre.pulse(tick) == metre.barTicks();
        start.score = weights[tick] + (tick == 0 ? 2 * START : upbeat ? START : 0);
        total += Math.exp(start.score);
        start.meanWeight = Math.min(0, 1 + Math.log(cues.typicalGapSeconds / model.beatSeconds) / Math.log(2));
        start.due = cues.seconds[first];
        start.period = model.beatSeconds;
        start.dueVariance = square(timing.jitterSeconds());
        start.periodVariance = square(0.12 * model.beatSeconds);
        beam.add(start);
      }
    }
    for (Hypothesis start : beam) {
      start.score -= Math.log(total);
      Hypothesis last = start;
      for (int i = 0; i < first; i++) {
        start.score += ornamentScore(i);
        Hypothesis grace = new Hypothesis();
        grace.ornament = true;
        grace.tick = start.tick;
        grace.period = start.period;
        last.previous = grace;
        last = grace;
      }
    }
    return beam;
  }

  private void advance(Hypothesis from, int i) {
    double gap = cues.seconds[i] - from.due;
    double gapTicks = gap / from.period * metre.beatTicks();
    // A silence beyond the longest step is filled with empty bars.
    int silence = gapTicks <= model.reach ? 0 : metre.barTicks() * (int) Math.ceil(gapTicks / metre.barTicks() - model.reach / (double) metre.barTicks());
    double slack = 3 * timing.jitterSeconds() / from.period * metre.beatTicks();
    Hypothesis echo = from;
    for (int back = 1; back < cues.echoes.lag[i] && echo.previous != null; back++) {
      echo = echo.previous;
    }
    for (Step step : model.from(from.tick % metre.barTicks())) {
      int ticks = step.ticks() + silence;
      if (ticks > 1.7 * gapTicks + slack) {
        break;
      }
      double score = from.score + (step.ticks() == from.step ? step.repeated()[from.run] : model.change[from.run] + step.fresh());
      if (ticks > 0.3 * gapTicks - slack && score > top - BEAM - 3) {
        place(from, i, ticks, score + parallel(i, from.tick + ticks - echo.tick, from.meanWeight));
      }
    }
  }

  private void place(Hypothesis from, int i, int ticks, double prior) {
    double beats = (double) ticks / metre.beatTicks();
    double expected = beats * from.period;
    double gap = cues.seconds[i] - from.due;
    double error = gap - expected;
    double periodVariance = from.periodVariance + square(timing.drift() * from.period) * Math.min(expected, 2);
    double covariance = from.covariance + beats * periodVariance;
    double dueVariance = from.dueVariance + beats * (from.covariance + covariance) + square(timing.stretch() * expected);
    double variance = dueVariance + square(timing.jitterSeconds());
    // Student's t with five degrees of freedom, and a long tail for breaths and fermatas.
    double surprise = 1 + error * error / (5 * variance);
    double inTime = 0.38 / (Math.sqrt(variance) * surprise * surprise * surprise);
    double paused = error > 0 ? PAUSE * Math.min(1, expected / 0.5) * expected / (gap * gap) : 0;

    int inBar = (from.tick + ticks) % metre.barTicks();
    double score = prior + Math.log(inTime + paused) + accent(i, weights[inBar] - from.meanWeight) - from.offTempo;
    if (inBar % metre.beatTicks() == 0) {
      double change = HARMONY * ((inBar == 0 ? 1 : metre.pulse(inBar) > metre.beatTicks() ? 0.5 : 0) - (metre.beats() == 4 ? 1.5 : 1) / metre.beats());
      score += change * (harmony[i] - change / 2);
    }
    if (score < top - BEAM) {
      return;
    }
    // The more an attack surprises, the more of it is put down to the note and not to the tempo.
    double outlier = variance * Math.max(0, surprise * 5 / 6 - 1) + (paused > inTime ? 10 * error * error : 0);
    dueVariance += outlier;
    variance += outlier;
    double period = from.period + covariance / variance * error;
    double offTempo = Math.log(Math.max(period, 1e-3) / model.beatSeconds);
    if (Math.abs(offTempo) >= RANGE) {
      return;
    }
    int slot = slot(inBar, offTempo, false);
    if (wins(slot, score)) {
      Hypothesis to = keep(slot, from, score);
      to.tick = from.tick + ticks;
      to.step = ticks;
      to.run = ticks == from.step ? Math.min(from.run + 1, RhythmModel.LONG_RUN) : 0;
      to.meanWeight = from.meanWeight + 0.1 * (weights[inBar] - from.meanWeight);
      to.offTempo = ANCHOR * offTempo * offTempo;
      to.due = from.due + expected + dueVariance / variance * error;
      to.period = period;
      to.dueVariance = dueVariance * (1 - dueVariance / variance);
      to.covariance = covariance * (1 - dueVariance / variance);
      to.periodVariance = periodVariance - covariance * covariance / variance;
    }
  }

  private void skip(Hypothesis from, int i, double asOrnament) {
    double score = from.score + asOrnament + accent(i, -1) - from.offTempo;
    if (score < top - BEAM) {
      return;
    }
    int slot = slot(from.tick % metre.barTicks(), Math.log(from.period / model.beatSeconds), true);
    if (wins(slot, score)) {
      Hypothesis to = keep(slot, from, score);
      to.ornament = true;
      to.tick = from.tick;
      to.step = from.step;
      to.run = from.run;
      to.meanWeight = from.meanWeight;
      to.offTempo = from.offTempo;
      to.due = from.due;
      to.period = from.period;
      to.dueVariance = from.dueVariance;
      to.covariance = from.covariance;
      to.periodVariance = from.periodVariance;
    }
  }

  /** Grace notes, trills and rolled chords lie close to another attack; wrong notes anywhere. */
  private double ornamentScore(int i) {
    double before = i > 0 ? cues.seconds[i] - cues.seconds[i - 1] : Double.POSITIVE_INFINITY;
    double after = i + 1 < cues.size() ? cues.seconds[i + 1] - cues.seconds[i] : before;
    return Math.log(ORNAMENT * (Math.exp(-Math.min(before, after) / 0.06) / 0.06 + 0.02));
  }

  /** Returns the log likelihood ratio of an attack's accent at a weight above the usual one. */
  private double accent(int i, double weight) {
    double expected = ACCENT * weight;
    return Math.max(0.1, 1 - HABIT * cues.echoes.strength[i]) * expected * (cues.accent[i] - expected / 2);
  }

  /** Returns the log likelihood ratio of a figure's coming back after so many ticks. */
  private double parallel(int i, int ticks, double meanWeight) {
    double trust = ECHO * cues.echoes.strength[i];
    return trust * (weights[ticks % metre.barTicks()] - meanWeight - trust / 2);
  }

  private int slot(int inBar, double offTempo, boolean ornament) {
    int bin = (int) ((offTempo + RANGE) / (2 * RANGE) * TEMPO_BINS);
    return (inBar * TEMPO_BINS + Math.min(bin, TEMPO_BINS - 1)) * 2 + (ornament ? 1 : 0);
  }

  private boolean wins(int slot, double score) {
    Hypothesis rival = best[slot];
    return rival == null || score > rival.score;
  }

  private Hypothesis keep(int slot, Hypothesis from, double score) {
    Hypothesis kept = new Hypothesis();
    kept.previous = from;
    kept.score = score;
    best[slot] = kept;
    top = Math.max(top, score);
    return kept;
  }

  private List<Hypothesis> survivors() {
    List<Hypothesis> beam = new ArrayList<>();
    for (Hypothesis hypothesis : best) {
      if (hypothesis != null && hypothesis.score >= top - BEAM) {
        beam.add(hypothesis);
      }
    }
    Arrays.fill(best, null);
    beam.sort((a, b) -> Double.compare(b.score, a.score));
    return beam.subList(0, Math.min(beam.size(), (int) WIDTH * metre.beats()));
  }

  private Reading trace(Hypothesis last) {
    int[] ticks = new int[cues.size()];
    boolean[] ornament = new boolean[ticks.length];
    double[] periods = new double[ticks.length];
    int i = ticks.length;
    for (Hypothesis at = last; at != null; at = at.previous) {
      ticks[--i] = at.tick;
      ornament[i] = at.ornament;
      periods[i] = at.period;
    }
    return new Reading(metre, ticks, ornament, periods, last.score);
  }

  private static double square(double x) {
    return x * x;
  }
}
