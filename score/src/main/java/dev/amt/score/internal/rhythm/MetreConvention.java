package dev.amt.score.internal.rhythm;

import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How music is usually written. The same sound can be set in 2/4 or 4/4, in quarters or in eighths,
 * so habit must decide where the notes cannot. Scores are log probabilities.
 */
final class MetreConvention {

  private final MetreCues cues;

  /** Whether the player keeps strict time. */
  final boolean metronomic;

  /** How likely this is a song, hymn or dance and not a concert piece. */
  private final double songShare;

  /** Takes any reading that fits the notes, to tell how steady the player is. */
  MetreConvention(MetreCues cues, RhythmReading reading) {
    this.cues = cues;
    metronomic = isMetronomic(cues, reading);
    songShare =
        cues.popular || cues.texture != Texture.KEYBOARD || isPlain(cues) || metronomic
            ? 0.97
            : 0.05;
  }

  /**
   * Rates a choice of beat. Songs are counted near 100 a minute and hymns near 75, with one or two
   * attacks to a beat. Concert pieces come at any tempo, with two to four.
   */
  double beat(RhythmReading reading) {
    double attacks = reading.attacksPerBeat();
    boolean compound = reading.metre.compound();
    double songBeatSeconds = cues.texture == Texture.CHORALE ? 0.78 : 0.6;
    double song =
        compound
            ? (cues.popular ? 0.15 : 0.4)
                * logNormal(reading.beatSeconds, 0.75, 0.25)
                * logNormal(attacks, 2.4, 0.35)
            : logNormal(reading.beatSeconds, songBeatSeconds, 0.25)
                * logNormal(attacks, 1.5, 0.5)
                * Math.min(1, attacks * attacks);
    double usualAttacks = compound ? 3.3 : reading.metre.beats() == 3 ? 2.6 : 3;
    double concert =
        logNormal(reading.beatSeconds, 0.5, 1) * logNormal(attacks, usualAttacks, 0.44);
    return Math.log(songShare * song + (1 - songShare) * concert + 1e-9)
        + (compound ? Math.log(0.05 + Math.min(0.95, 3 * dividedShare(reading))) : 0);
  }

  /** Nobody writes dotted beats that are hardly ever divided: the share that are. */
  private static double dividedShare(RhythmReading reading) {
    return Arrays.stream(reading.ticks)
            .filter(tick -> tick % reading.metre.beatTicks() == 2 * Metre.DIVISION)
            .count()
        / (double) reading.ticks.length
        * reading.attacksPerBeat();
  }

  /** Rates a choice of bar: 4/4 and 6/8 are commonest, and 2/4 suits brisk sixteenths. */
  double bar(RhythmReading reading) {
    // The fewer accents there are to go by, the more habit counts.
    double habit = 3 - 2 * cues.accentuation + 4 * cues.monotony();
    // Even notes go in twos unless shown otherwise, and in threes rather as 6/8 than as triplets.
    double threes = reading.metre.compound() ? 1.75 : 4 * tripletShare(reading);
    return habit * usualness(reading) - cues.monotony() * threes;
  }

  private static double tripletShare(RhythmReading reading) {
    return Arrays.stream(reading.ticks).filter(Metre::isTriplet).count()
        / (double) reading.ticks.length;
  }

  private double usualness(RhythmReading reading) {
    int beats = reading.metre.beats();
    if (cues.popular || (cues.texture == Texture.CHORALE && !reading.metre.compound())) {
      // Nine songs or hymns in ten are in four, however accents and held endings blur their bars.
      return reading.metre.compound() ? -2 : beats == 4 ? 0 : -1.8;
    }
    if (reading.metre.compound()) {
      return beats == 2 ? 0 : -0.9;
    }
    boolean brisk =
        reading.beatSeconds > 0.4
            && reading.beatSeconds < 0.75
            && reading.beatSeconds > 3.3 * cues.typicalGapSeconds;
    return beats == 4 ? 0 : beats == 3 ? -0.35 : brisk ? 0.55 : -0.4;
  }

  /**
   * Names a metre: two broad, well filled beats are halves, and three quick, divided ones are
   * eighths.
   */
  static TimeSignature signature(RhythmReading reading) {
    int beats = reading.metre.beats();
    if (reading.metre.compound()) {
      return new TimeSignature(3 * beats, 8);
    }
    if (beats == 2
        && reading.beatSeconds > 0.8
        && reading.beatSeconds < 1.7
        && reading.attacksPerBeat() > 2.2) {
      return new TimeSignature(2, 2);
    }
    return new TimeSignature(
        beats, beats == 3 && reading.beatSeconds < 0.28 && reading.attacksPerBeat() > 1.35 ? 8 : 4);
  }

  /** Whether it all moves at a walking pace, with next to no quick notes. */
  private static boolean isPlain(MetreCues cues) {
    long quick =
        IntStream.range(1, cues.size())
            .filter(
                i ->
                    cues.seconds[i] - cues.seconds[i - 1]
                        < Math.max(0.22, 0.4 * cues.typicalGapSeconds))
            .count();
    return quick < 0.03 * cues.size()
        && cues.typicalGapSeconds > 0.28
        && cues.typicalGapSeconds < 1;
  }

  /** Whether attacks lie, to within human jitter, where those five seconds either side put them. */
  private static boolean isMetronomic(MetreCues cues, RhythmReading reading) {
    TempoMap map = reading.map(cues.seconds, TimeSignature.COMMON);
    double length = cues.seconds[cues.size() - 1] - cues.seconds[0];
    double reach = Math.min(5, length / 3);
    double[] errors =
        Arrays.stream(cues.seconds)
            .filter(t -> t - reach >= cues.seconds[0] && t + reach <= cues.seconds[0] + length)
            .map(
                t ->
                    Math.abs(
                        map.secondsAt((map.beatAt(t - reach) + map.beatAt(t + reach)) / 2) - t))
            .sorted()
            .toArray();
    return errors.length == 0 || errors[errors.length / 2] < 0.025;
  }

  private static double logNormal(double x, double centre, double deviation) {
    double z = Math.log(x / centre) / deviation;
    return Math.exp(-z * z / 2) / deviation;
  }
}
