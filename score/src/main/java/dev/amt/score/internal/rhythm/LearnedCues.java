package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.score.internal.learned.BarShape;
import dev.amt.score.internal.learned.MetreOdds;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What the network says of each attack's place in the bar. */
final class LearnedCues {
  /** No answer is taken to be less likely. */
  private static final double DOUBT = 0.02;

  /**
   * The network learned mostly from long passages, and counts for less with fewer attacks than
   * this.
   */
  private static final double PASSAGE = 96;

  /** A passage weighs as much as so many of its attacks, as it did in training. */
  private static final double WITNESSES = 8;

  /** The network's ticks in one of the tracker's. */
  private static final int FINER = BarShape.DIVISION / Metre.DIVISION;

  private static final int OTHER_RATIO = NotationOdds.RATIOS.size();

  /** The class of each ratio of two gaps, by its twenty-fourths. */
  private static final int[] RATIO_CLASSES =
      IntStream.rangeClosed(0, 8 * 24)
          .map(parts -> Math.floorMod(NotationOdds.RATIOS.indexOf(parts / 24.0), OTHER_RATIO + 1))
          .toArray();

  /** The probability that the piece swings. */
  final double swing;

  private final NotationOdds odds;
  private final List<Note> first;
  private final MetreOdds metres;
  private final double trust;
  private final double[] usualLevels;
  private final double[][] levels;
  private final double[][] logRatios;
  private final double[][] logQuickRanks;

  LearnedCues(List<Attack> attacks, NotationOdds odds) {
    this.odds = odds;
    first = attacks.stream().map(attack -> Collections.min(attack.notes(), Note.BY_ONSET)).toList();
    metres = odds.ofMetres(first.get(first.size() - 1));
    trust = Math.pow(Math.min(1, attacks.size() / PASSAGE), 4);
    swing = metres.ofSwing();
    double four = metres.ofFourBeats();
    usualLevels = meanLevels(first, four);
    levels =
        attacks.stream().map(attack -> meanLevels(attack.notes(), four)).toArray(double[][]::new);
    logQuickRanks =
        first.stream().map(note -> amongQuick(odds.ofRanks(note))).toArray(double[][]::new);
    logRatios = first.stream().map(note -> logs(odds.ofRatios(note))).toArray(double[][]::new);
  }

  private double[] amongQuick(double[] ranks) {
    double quick = 2 * DOUBT + Arrays.stream(ranks).skip(BarShape.QUICK).sum();
    double[] logs = new double[ranks.length];
    Arrays.setAll(
        logs, rank -> rank < BarShape.QUICK ? 0 : trust * Math.log((ranks[rank] + DOUBT) / quick));
    return logs;
  }

  /** Returns the {@link BarShape#rank} of each tick in a beat. */
  static int[] ranks(Metre metre) {
    BarShape shape = new BarShape(2, metre.compound());
    return IntStream.range(0, metre.beatTicks()).map(tick -> shape.rank(FINER * tick)).toArray();
  }

  /**
   * Places between the divisions share a level. Returns the log probability of a rank among them,
   * and 0 for any other.
   */
  double quickRank(int attack, int rank) {
    return logQuickRanks[attack][rank];
  }

  /** The third beat is the middle of the bar as far as that has four. */
  private double[] meanLevels(List<Note> notes, double four) {
    double[] mean = new double[5];
    for (Note note : notes) {
      double[] ranks = odds.ofRanks(note);
      double[] own = {
        ranks[0],
        four * ranks[2],
        ranks[1] + (1 - four) * ranks[2] + ranks[3],
        ranks[4] + ranks[5],
        Arrays.stream(ranks).skip(BarShape.QUICK).sum()
      };
      Arrays.setAll(mean, level -> mean[level] + own[level] / notes.size());
    }
    return mean;
  }

  /**
   * Returns the log odds that a reading is the written one, beside those in other metres, at other
   * tempi or with other bar lines.
   */
  double verdict(RhythmReading reading) {
    if (!BarShape.isKnown(reading.metre.beats())) {
      return 0;
    }
    BarShape shape = new BarShape(reading.metre.beats(), reading.metre.compound());
    double evidence = 0;
    for (int i = 0; i < first.size(); i++) {
      evidence += odds.evidence(first.get(i), shape, FINER * reading.ticks[i]);
    }
    return trust
        * (WITNESSES * evidence / first.size()
            + Math.log(metres.of(shape, reading.beatSeconds) + 1e-4) / 2);
  }

  /**
   * Returns for each attack the log odds of each {@link Metre#level}, against the piece's usual
   * attack.
   */
  double[][] levels(Metre metre) {
    double[] usual = logs(inMetre(usualLevels, metre));
    double[][] result = new double[levels.length][];
    for (int i = 0; i < result.length; i++) {
      double[] own = logs(inMetre(levels[i], metre));
      Arrays.setAll(own, level -> own[level] - usual[level]);
      result[i] = own;
    }
    return result;
  }

  /**
   * Returns the log probability that so many ticks lead to an attack, after a gap of {@code
   * before}.
   */
  double gap(int attack, int ticks, int before) {
    if (before == 0) {
      return 0;
    }
    int parts = 24 * ticks / before;
    return logRatios[attack][
        parts * before == 24 * ticks && parts < RATIO_CLASSES.length
            ? RATIO_CLASSES[parts]
            : OTHER_RATIO];
  }

  /** Only a bar of four has a middle, and beats that are not yet grouped are all alike. */
  private static double[] inMetre(double[] levels, Metre metre) {
    double[] odds = levels.clone();
    if (metre.beats() == 1) {
      odds[0] += levels[1] + levels[2];
    } else if (metre.beats() != 4) {
      odds[0] += levels[1] / 2;
      odds[2] += levels[1] / 2;
    }
    return odds;
  }

  private double[] logs(double[] odds) {
    return Arrays.stream(odds).map(share -> trust * Math.log(share + DOUBT)).toArray();
  }
}
