package dev.amt.score.internal.rhythm;

import java.util.OptionalInt;

/**
 * Checks finished readings against the piece as a whole. Its measures are correlations, which
 * unlike the tracker's probability do not grow with the number of levels in the metre.
 */
final class MetreFit {
  private static final int FARTHEST = 40;
  private static final double ACCENTS = 7.5;
  private static final double CHORDS = 1.6;
  private static final double REPEATS = 3.5;
  private static final double PHRASES = 3;
  private static final double SAME_NOTE = 0.8;
  private static final double ALTERNATION = 2.5;

  /** The accent of a beat on which nothing starts. */
  private static final double SILENT = -1.5;

  private final MetreCues cues;

  /** How much each attack resembles each of those before it, the nearest first. */
  private final double[][] resemblance;

  MetreFit(MetreCues cues) {
    this.cues = cues;
    resemblance = new double[cues.size()][];
    for (int i = 0; i < cues.size(); i++) {
      resemblance[i] = new double[Math.max(0, Math.min(FARTHEST, i - 1))];
      for (int back = 0; back < resemblance[i].length; back++) {
        int j = i - 1 - back;
        resemblance[i][back] =
            3 * RepeatedFigures.likeness(cues.attacks, i, j)
                + 0.7 * cues.accent[i] * cues.accent[j];
      }
    }
  }

  /**
   * Returns how well accents, changes of harmony and repeats fall on a reading's strong places, on
   * the scale of a log probability.
   */
  double support(RhythmReading reading) {
    Metre metre = reading.metre;
    double[] weights = metre.weights();
    double[] harmony = cues.harmonicChange(metre, reading.beatSeconds);
    double[] downbeat = cues.downbeatAccent(metre, reading.beatSeconds);
    Correlation accents = new Correlation();
    Correlation chords = new Correlation();
    Correlation repeats = new Correlation();
    for (int i = 0; i < cues.size(); i++) {
      int tick = reading.ticks[i];
      if (reading.ornament[i]) {
        continue;
      }
      accents.add(weights[tick % weights.length], cues.accent[i]);
      if (tick % metre.beatTicks() == 0) {
        chords.add(weights[tick % weights.length], harmony[i]);
      }
      for (int back = 0; back < resemblance[i].length; back++) {
        repeats.add(
            weights[(tick - reading.ticks[i - 1 - back]) % weights.length], resemblance[i][back]);
      }
    }
    // Among even notes, much of what seems an accent is chance.
    return ACCENTS * (1 - 0.5 * cues.monotony()) * accents.value()
        + CHORDS * cues.harmonicClarity() * chords.value()
        + REPEATS * repeats.value()
        + PHRASES * recurrence(reading, downbeat)
        - (metre.beats() == 2 && !metre.compound()
            ? ALTERNATION * alternation(reading, downbeat)
            : 0);
  }

  /** How alike the accents and figures are one, two and four bars apart. */
  private double recurrence(RhythmReading reading, double[] downbeat) {
    Metre metre = reading.metre;
    int[] distances = metre.beats() == 4 ? new int[] {1, 2} : new int[] {1, 2, 4};
    double mean = 0;
    for (int bars : distances) {
      double sum = 0;
      int count = 3;
      for (int i = 1; i < cues.size(); i++) {
        int earlier = reading.ticks[i] - bars * metre.barTicks();
        if (!reading.ornament[i] && earlier >= reading.ticks[0]) {
          count++;
          int j = reading.attackAt(earlier).orElse(0);
          if (j > 0) {
            sum +=
                (cues.accent[i] * cues.accent[j]
                            + downbeat[i] * downbeat[j]
                            + RepeatedFigures.likeness(cues.attacks, i, j))
                        / 2
                    + (isSameNoteOfMelody(i, j) ? SAME_NOTE : 0);
          }
        }
      }
      mean += sum / count / distances.length;
    }
    return mean;
  }

  private boolean isSameNoteOfMelody(int i, int j) {
    return cues.texture == Texture.LINE
        && cues.attacks.get(i).highest() == cues.attacks.get(j).highest();
  }

  /** How much every other bar stands out, which shows that two bars are really one. */
  private static double alternation(RhythmReading reading, double[] downbeat) {
    Correlation odd = new Correlation();
    int barTicks = reading.metre.barTicks();
    for (int bar = 1; bar * barTicks <= reading.ticks[reading.ticks.length - 1]; bar++) {
      OptionalInt attack = reading.attackAt(bar * barTicks);
      odd.add(bar % 2, attack.isPresent() ? downbeat[attack.getAsInt()] : SILENT);
    }
    return Math.abs(odd.value());
  }

  /** Pearson's correlation, shrunk toward 0 where there are few pairs. */
  private static final class Correlation {
    private double count = 1e-9;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;

    void add(double x, double y) {
      count++;
      sumX += x;
      sumY += y;
      sumXx += x * x;
      sumYy += y * y;
      sumXy += x * y;
    }

    double value() {
      return (sumXy - sumX * sumY / count)
          / Math.sqrt((1 + sumXx - sumX * sumX / count) * (10 + sumYy - sumY * sumY / count));
    }
  }
}
