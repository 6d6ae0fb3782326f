package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.score.internal.learned.NotationOdds;
import dev.amt.score.internal.learned.NotationOdds.OfOnset;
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

  private static final int OTHER_RATIO = NotationOdds.RATIOS.size();

  /** The class of each ratio of two gaps, by its twenty-fourths. */
  private static final int[] RATIO_CLASSES =
      IntStream.rangeClosed(0, 8 * 24)
          .map(parts -> Math.floorMod(NotationOdds.RATIOS.indexOf(parts / 24.0), OTHER_RATIO + 1))
          .toArray();

  /** The probability that the piece swings. */
  final double swing;

  private final double trust;
  private final double[] usualLevels;
  private final double[][] levels;
  private final double[][] logRatios;

  LearnedCues(List<Attack> attacks, NotationOdds odds) {
    List<Note> first =
        attacks.stream().map(attack -> Collections.min(attack.notes(), Note.BY_ONSET)).toList();
    double[] metres = odds.of(OfOnset.METRE, first);
    trust = Math.pow(Math.min(1, attacks.size() / PASSAGE), 4);
    swing = metres[metres.length - 1];
    usualLevels = odds.of(OfOnset.LEVEL, first);
    levels =
        attacks.stream()
            .map(attack -> odds.of(OfOnset.LEVEL, attack.notes()))
            .toArray(double[][]::new);
    logRatios =
        first.stream()
            .map(note -> logs(odds.of(OfOnset.RATIO, List.of(note))))
            .toArray(double[][]::new);
  }

  /**
   * Returns for each attack the log odds of each {@link Metre#level}, against the piece's usual
   * attack.
   */
  double[][] levels(Metre metre) {
    double[] usual = logs(inMetre(usualLevels, metre));
    double[][] odds = new double[levels.length][];
    for (int i = 0; i < odds.length; i++) {
      double[] own = logs(inMetre(levels[i], metre));
      Arrays.setAll(own, level -> own[level] - usual[level]);
      odds[i] = own;
    }
    return odds;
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
