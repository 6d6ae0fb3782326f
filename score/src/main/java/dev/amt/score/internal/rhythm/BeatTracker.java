package dev.amt.score.internal.rhythm;

import dev.amt.score.internal.rhythm.RhythmModel.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likeliest reading of a performance in one metre and near one tempo. It is a beam search
 * over places in the bar, in which every hypothesis follows the player with a {@link TempoFilter}
 * of its own. The probability of a step is that of its rhythm, its timing and its accent, by rules
 * and by the network.
 */
final class BeatTracker {
  /** Standard deviations of accent that a level of metrical weight brings. */
  private static final double ACCENT = 0.8;

  /** The same for the signs of a downbeat, from a weak beat to the first. */
  private static final double DOWNBEAT = 1;

  /** Those signs stand this high on an average beat. */
  private static final double BEAT_MEAN = 0.4;

  /** Levels above the beat have their own signs, so they bring only this share of accent. */
  private static final double ABOVE_BEAT = 0.4;

  /** How strongly a repeated figure asks for the same place in the bar. */
  private static final double PARALLEL = 0.6;

  /** The cost for each attack of straying from the model's tempo, by the squared log ratio. */
  private static final double TEMPO_PULL = 3;

  /** The farthest that the tempo may stray, as a log ratio. */
  private static final double TEMPO_RANGE = 0.6;

  /** The log odds of opening on a downbeat. */
  private static final double DOWNBEAT_START = 7;

  /** How much the network's odds of a metrical level, and of a gap, count beside these rules. */
  private static final double LEARNED_LEVEL = 0.5;

  private static final double LEARNED_GAP = 0.6;

  private static final double ORNAMENT_SHARE = 0.03;
  private static final double BEAM = 12;
  private static final int HYPOTHESES_PER_BEAT = 20;
  private static final int TEMPO_BINS = 13;
  private static final int OPENING_ORNAMENTS = 3;

  private final MetreCues cues;
  private final RhythmModel model;
  private final Metre metre;
  private final Timing timing;
  private final double[] downbeatAccent;
  private final double[] weights;
  private final double[][] levels;
  private final int[] ranks;

  /** The most that timing can add to a score. */
  private final double sharpest;

  private final @Nullable Hypothesis[] best;
  private final List<Integer> filled = new ArrayList<>();
  private double top;

  /** How far below the top a hypothesis may be. It narrows while the beam is full. */
  private double width = BEAM;

  /** A reading up to one attack. */
  private static final class Hypothesis {
    @Nullable Hypothesis previous;
    double score;

    /**
     * What does not count between metres: the reward for parallel figures, and half of the
     * network's, which leans to simple time.
     */
    double parallel;

    int tick;

    /** The length of the last step, and how many before it were the same. */
    int step;

    int run;
    boolean ornament;

    /** The metrical weight of recent attacks, against which an accent stands out. */
    double meanWeight;

    /** The log ratio of its beat to the model's. */
    double offTempo;

    final TempoFilter follower;

    Hypothesis(TempoFilter follower) {
      this.follower = follower;
    }
  }

  private BeatTracker(MetreCues cues, RhythmModel model, Timing timing) {
    this.cues = cues;
    this.model = model;
    this.timing = timing;
    metre = model.metre;
    downbeatAccent =
        metre.beats() == 1
            ? new double[cues.size()]
            : cues.downbeatAccent(metre, model.beatSeconds);
    weights = metre.weights();
    levels = cues.learned.levels(metre);
    ranks = LearnedCues.ranks(metre);
    sharpest = TempoFilter.peakLogDensity(timing);
    best = new Hypothesis[metre.barTicks() * TEMPO_BINS * 2];
  }

  static RhythmReading track(MetreCues cues, RhythmModel model, Timing timing) {
    return new BeatTracker(cues, model, timing).search();
  }

  private RhythmReading search() {
    List<Hypothesis> beam = openings(0);
    for (int i = 1; i < cues.size(); i++) {
      top = Double.NEGATIVE_INFINITY;
      double asOrnament = ornamentScore(i);
      for (Hypothesis from : beam) {
        advance(from, i);
        skip(from, i, asOrnament);
      }
      beam = new ArrayList<>(survivors());
      if (i <= OPENING_ORNAMENTS && cues.seconds[i] - cues.seconds[0] < 0.13 * i) {
        beam.addAll(openings(i));
      }
    }
    return trace(Collections.max(beam, Comparator.comparingDouble(h -> h.score)));
  }

  /** Returns the ways to start at an attack, with any before it as ornaments. */
  private List<Hypothesis> openings(int first) {
    TempoFilter follower = TempoFilter.start(cues.seconds[first], model.beatSeconds, timing);
    int[] ticks =
        IntStream.range(0, metre.barTicks())
            .filter(t -> metre.pulse(t) >= Metre.DIVISION / 2)
            .toArray();
    double total = Arrays.stream(ticks).mapToDouble(t -> Math.exp(openingScore(t))).sum();
    List<Hypothesis> beam = new ArrayList<>();
    for (int tick : ticks) {
      Hypothesis start = new Hypothesis(follower);
      start.tick = tick;
      start.score =
          openingScore(tick) - Math.log(total) + LEARNED_LEVEL * levels[first][metre.level(tick)];
      start.meanWeight =
          Math.min(0, 1 + Math.log(cues.typicalGapSeconds / model.beatSeconds) / Math.log(2));
      for (int i = 0; i < first; i++) {
        Hypothesis grace = new Hypothesis(follower);
        grace.ornament = true;
        grace.tick = tick;
        grace.previous = start.previous;
        start.previous = grace;
        start.score += ornamentScore(i);
      }
      beam.add(start);
    }
    return beam;
  }

  /** A piece opens on the downbeat, or else with a short pickup, as songs and hymns often do. */
  private double openingScore(int tick) {
    int pulse = metre.pulse(tick);
    if (tick > 0) {
      boolean pickup = tick + pulse == metre.barTicks() && pulse <= metre.beatTicks();
      return weights[tick] + (pickup ? 4 : 0);
    }
    return weights[0]
        + switch (cues.texture) {
          case LINE -> 5 + 5 * cues.monotony();
          case CHORALE -> 4;
          default -> DOWNBEAT_START;
        };
  }

  private void advance(Hypothesis from, int i) {
    double gap = cues.seconds[i] - from.follower.due;
    double gapTicks = gap / from.follower.period * metre.beatTicks();
    // A silence beyond the longest step is filled with empty bars.
    int silence =
        gapTicks <= model.reach
            ? 0
            : metre.barTicks()
                * (int)
                    Math.ceil(
                        gapTicks / metre.barTicks() - model.reach / (double) metre.barTicks());
    double slack = 3 * timing.jitterSeconds() / from.follower.period * metre.beatTicks();
    // Nothing in a long silence shows a change of tempo, so it is counted out.
    double shortest = silence > 0 ? gapTicks - 0.6 * metre.barTicks() : 0.3 * gapTicks - slack;
    Hypothesis echo = from;
    for (int back = 1; back < cues.echoes.lag[i] && echo.previous != null; back++) {
      echo = echo.previous;
    }
    double base = from.score - tempoCost(from);
    for (Step step : model.from(from.tick % metre.barTicks())) {
      int ticks = step.ticks + silence;
      if (ticks > 1.7 * gapTicks + slack) {
        break;
      }
      double score =
          base
              + step.logProbability(from.step, from.run)
              + LEARNED_GAP * cues.learned.gap(i, ticks, from.step);
      if (ticks > shortest && score > top - width - 5) {
        place(from, i, ticks, score, parallel(i, from.tick + ticks - echo.tick, from.meanWeight));
      }
    }
  }

  private void place(Hypothesis from, int i, int ticks, double prior, double parallel) {
    int inBar = (from.tick + ticks) % metre.barTicks();
    double weight = Math.min(weights[inBar], ABOVE_BEAT * weights[inBar]);
    double score =
        prior
            + parallel
            + accent(i, weight - from.meanWeight)
            + downbeat(i, inBar)
            + LEARNED_LEVEL
                * (levels[i][metre.level(inBar)]
                    + cues.learned.quickRank(i, ranks[inBar % ranks.length]));
    if (score + sharpest < top - width) {
      return;
    }
    TempoFilter.Guess guess =
        from.follower.expect((double) ticks / metre.beatTicks(), cues.seconds[i]);
    score += guess.logDensity();
    if (score < top - width) {
      return;
    }
    TempoFilter follower = guess.accept();
    double offTempo = Math.log(Math.max(follower.period, 1e-3) / model.beatSeconds);
    Hypothesis to =
        Math.abs(offTempo) < TEMPO_RANGE
            ? keep(from, follower, inBar, offTempo, false, score)
            : null;
    if (to != null) {
      to.tick += ticks;
      to.step = ticks;
      to.run = ticks == from.step ? Math.min(from.run + 1, RhythmModel.LONG_RUN) : 0;
      to.parallel += parallel + LEARNED_LEVEL * levels[i][metre.level(inBar)] / 2;
      to.meanWeight += 0.1 * (weights[inBar] - from.meanWeight);
    }
  }

  private void skip(Hypothesis from, int i, double asOrnament) {
    double score = from.score + asOrnament + accent(i, -1) - tempoCost(from);
    if (score >= top - width) {
      keep(from, from.follower, from.tick % metre.barTicks(), from.offTempo, true, score);
    }
  }

  private static double tempoCost(Hypothesis hypothesis) {
    return TEMPO_PULL * hypothesis.offTempo * hypothesis.offTempo;
  }

  /** Returns the log likelihood ratio of an attack's signs of a downbeat, if it is on a beat. */
  private double downbeat(int i, int inBar) {
    if (inBar % metre.beatTicks() != 0) {
      return 0;
    }
    boolean middle = metre.beats() == 4 && 2 * inBar == metre.barTicks();
    double mean = (metre.beats() == 4 ? 1.5 : 1) / metre.beats();
    double expected = DOWNBEAT * ((inBar == 0 ? 1 : middle ? 0.5 : 0) - mean);
    return freshness(i) * expected * (downbeatAccent[i] - BEAT_MEAN - expected / 2);
  }

  /** Grace notes, trills and rolled chords lie close to another attack; wrong notes anywhere. */
  private double ornamentScore(int i) {
    double before = i > 0 ? cues.seconds[i] - cues.seconds[i - 1] : Double.POSITIVE_INFINITY;
    double after = i + 1 < cues.size() ? cues.seconds[i + 1] - cues.seconds[i] : before;
    return Math.log(ORNAMENT_SHARE * (Math.exp(-Math.min(before, after) / 0.06) / 0.06 + 0.02));
  }

  /** Returns the log likelihood ratio of an attack's accent at a weight above the usual one. */
  private double accent(int i, double weight) {
    double expected = ACCENT * cues.accentuation * weight;
    return freshness(i) * expected * (cues.accent[i] - expected / 2);
  }

  /** An accent in a repeated figure is no new evidence. */
  private double freshness(int i) {
    return Math.max(0.1, 1 - cues.echoes.strength[i]);
  }

  /** Returns the log likelihood ratio of a figure's coming back after so many ticks. */
  private double parallel(int i, int ticks, double meanWeight) {
    double trust = PARALLEL * cues.echoes.strength[i];
    return trust * (weights[ticks % metre.barTicks()] - meanWeight - trust / 2);
  }

  /** Returns a successor to fill in, unless a better one has the same place and tempo. */
  private @Nullable Hypothesis keep(
      Hypothesis from,
      TempoFilter follower,
      int inBar,
      double offTempo,
      boolean ornament,
      double score) {
    int bin =
        Math.min((int) ((offTempo + TEMPO_RANGE) / (2 * TEMPO_RANGE) * TEMPO_BINS), TEMPO_BINS - 1);
    int slot = (inBar * TEMPO_BINS + bin) * 2 + (ornament ? 1 : 0);
    Hypothesis rival = best[slot];
    if (rival != null && rival.score >= score) {
      return null;
    }
    if (rival == null) {
      filled.add(slot);
    }
    Hypothesis kept = new Hypothesis(follower);
    kept.previous = from;
    kept.score = score;
    kept.parallel = from.parallel;
    kept.tick = from.tick;
    kept.step = from.step;
    kept.run = from.run;
    kept.ornament = ornament;
    kept.meanWeight = from.meanWeight;
    kept.offTempo = offTempo;
    best[slot] = kept;
    top = Math.max(top, score);
    return kept;
  }

  private List<Hypothesis> survivors() {
    List<Hypothesis> beam = new ArrayList<>();
    for (int slot : filled) {
      Hypothesis hypothesis = best[slot];
      if (hypothesis != null && hypothesis.score >= top - width) {
        beam.add(hypothesis);
      }
      best[slot] = null;
    }
    filled.clear();
    beam.sort((a, b) -> Double.compare(b.score, a.score));
    int room = HYPOTHESES_PER_BEAT * metre.beats();
    width = beam.size() > room ? Math.min(BEAM, top - beam.get(room).score + 2) : BEAM;
    return beam.subList(0, Math.min(beam.size(), room));
  }

  private RhythmReading trace(Hypothesis last) {
    int[] ticks = new int[cues.size()];
    boolean[] ornament = new boolean[ticks.length];
    double[] periods = new double[ticks.length];
    int i = ticks.length;
    for (Hypothesis at = last; at != null; at = at.previous) {
      ticks[--i] = at.tick;
      ornament[i] = at.ornament;
      periods[i] = at.follower.period;
    }
    return new RhythmReading(metre, ticks, ornament, periods, last.score - last.parallel);
  }
}
