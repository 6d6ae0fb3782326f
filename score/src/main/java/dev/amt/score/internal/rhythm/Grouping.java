package dev.amt.score.internal.rhythm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks a finished reading against the piece as a whole. Its measures are correlations, which
 * unlike the tracker's probability do not grow with the number of levels in the metre.
 */
final class Grouping {
  private final Cues cues;
  private final Reading reading;
  private final int[] placed;
  private final Map<Integer, Integer> attackAt = new HashMap<>();

  private Grouping(Cues cues, Reading reading) {
    this.cues = cues;
    this.reading = reading;
    placed = IntStream.range(0, cues.size()).filter(i -> !reading.ornament[i]).toArray();
    for (int i : placed) {
      attackAt.put(reading.ticks[i], i);
    }
  }

  /** Returns the support for a reading's metre, on the scale of a log probability. */
  static double support(Cues cues, Reading reading) {
    Grouping grouping = new Grouping(cues, reading);
    Metre metre = reading.metre;
    int[] onBeat = Arrays.stream(grouping.placed).filter(i -> reading.ticks[i] % metre.beatTicks() == 0).toArray();
    return 2 * grouping.agreement(grouping.placed, cues.accent)
        + 2 * grouping.agreement(onBeat, cues.harmonicChange(metre, reading.beatSeconds))
        + (metre.compound() ? 1 : -1) * grouping.inThrees(Metre.DIVISION)
        + (metre.beats() == 3 ? 1 : -1) * grouping.inThrees(metre.beatTicks());
  }

  /** The correlation of a cue with metrical weight, shrunk where there are few attacks. */
  private double agreement(int[] attacks, double[] cue) {
    double[] weights = Arrays.stream(attacks).mapToDouble(i -> reading.metre.weight(reading.ticks[i])).toArray();
    double meanWeight = Arrays.stream(weights).average().orElse(0);
    double meanCue = Arrays.stream(attacks).mapToDouble(i -> cue[i]).average().orElse(0);
    double product = 0;
    double weightSquares = 1;
    double cueSquares = 10;
    for (int k = 0; k < attacks.length; k++) {
      double weight = weights[k] - meanWeight;
      double value = cue[attacks[k]] - meanCue;
      product += weight * value;
      weightSquares += weight * weight;
      cueSquares += value * value;
    }
    return product / Math.sqrt(weightSquares * cueSquares);
  }

  /** How much more the music resembles itself after threes of a pulse than after twos. */
  private double inThrees(int pulse) {
    return (resemblance(3 * pulse) + resemblance(9 * pulse)) / 2
        - (resemblance(2 * pulse) + resemblance(4 * pulse) + resemblance(8 * pulse) + resemblance(10 * pulse)) / 4;
  }

  static double ACC = 0.7;
  private double resemblance(int ticks) {
    double sum = 0;
    int pairs = 4;
    for (int i : placed) {
      pairs += reading.ticks[i] >= ticks ? 1 : 0;
      int j = attackAt.getOrDefault(reading.ticks[i] - ticks, 0);
      if (j > 0) {
        sum += 2 * Echoes.likeness(cues.attacks, i, j) + ACC * cues.accent[i] * cues.accent[j];
      }
    }
    return sum / pairs;
  }
}
