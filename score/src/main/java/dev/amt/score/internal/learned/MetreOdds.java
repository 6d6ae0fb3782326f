package dev.amt.score.internal.learned;

import dev.amt.engine.TimeSignature;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The probability of each metre at each tempo, for a passage as a whole. */
public final class MetreOdds {
  /** The METRES of pieces.py. The last is 4/4 with swing. */
  private static final List<BarShape> METRES =
      Stream.of("2/4", "3/4", "4/4", "2/2", "3/8", "6/8", "9/8", "12/8", "4/4")
          .map(TimeSignature::parse)
          .map(time -> new BarShape(time.beatsPerBar(), time.isCompound()))
          .toList();

  /** The lengths of a beat that are rated, from an eighth of a second up, four to an octave. */
  private static final int PERIODS = 24;

  static final int SIZE = METRES.size() * PERIODS;

  private final double[] odds;

  MetreOdds(double[] odds) {
    this.odds = odds;
  }

  public double ofSwing() {
    return atAnyTempo(METRES.size() - 1);
  }

  public double ofFourBeats() {
    return sum(shape -> shape.beats() == 4, this::atAnyTempo);
  }

  public double of(BarShape shape, double beatSeconds) {
    double period =
        Math.max(0, Math.min(PERIODS - 1.001, 4 * Math.log(beatSeconds) / Math.log(2) + 12));
    double above = period % 1;
    return sum(
        shape::equals,
        metre ->
            (1 - above) * odds[metre * PERIODS + (int) period]
                + above * odds[metre * PERIODS + (int) period + 1]);
  }

  private double atAnyTempo(int metre) {
    return Arrays.stream(odds, metre * PERIODS, (metre + 1) * PERIODS).sum();
  }

  private static double sum(Predicate<BarShape> chosen, IntToDoubleFunction share) {
    return IntStream.range(0, METRES.size())
        .filter(metre -> chosen.test(METRES.get(metre)))
        .mapToDouble(share)
        .sum();
  }
}
