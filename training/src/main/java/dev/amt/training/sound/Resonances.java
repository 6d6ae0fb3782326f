package dev.amt.training.sound;

import dev.amt.training.music.Dice;

/** The uneven frequency response of an instrument's body, a room or a microphone. */
final class Resonances {
  private static final double STEP_HZ = 4;

  private final float[] gains = new float[2002];

  /** Makes a response that strays by {@code deviationDb}, with so many turns in an octave. */
  Resonances(Dice dice, double deviationDb, double turnsPerOctave) {
    double[] knots = new double[(int) (11 * turnsPerOctave) + 3];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = dice.normal(deviationDb);
    }
    double offset = dice.between(0, 1);
    for (int i = 0; i < gains.length; i++) {
      double place = offset + turnsPerOctave * Math.log(i + 1.0) / Math.log(2);
      int knot = (int) place;
      double part = place - knot;
      gains[i] =
          (float)
              Signals.gain(
                  knots[knot] + (knots[knot + 1] - knots[knot]) * part * part * (3 - 2 * part));
    }
  }

  double gain(double hertz) {
    double place = Math.min(hertz / STEP_HZ, gains.length - 2.0);
    int index = (int) place;
    return gains[index] + (gains[index + 1] - gains[index]) * (place - index);
  }
}
