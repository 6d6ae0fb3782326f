package dev.amt.training.music;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices. */
public final class Dice {
  private final SplittableRandom random;

  /** Makes dice that always roll the same for a seed. */
  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns independent dice. */
  public Dice fork() {
    return new Dice(random.nextLong());
  }

  /** Returns true with this probability. */
  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns a number between the bounds. */
  public double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** Returns a number between the bounds whose logarithm is uniform. */
  public double scale(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** Returns a whole number between the bounds, both included. */
  public int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  /** Returns a normal deviate. */
  public double normal(double deviation) {
    return deviation * random.nextGaussian();
  }

  /** Returns one of the choices. */
  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns one of the choices. */
  public int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
