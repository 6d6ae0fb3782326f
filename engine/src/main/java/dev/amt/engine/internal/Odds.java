package dev.amt.engine.internal;

/** Between probabilities and their log odds. */
public final class Odds {
  private static final double LEAST_DOUBT = 0.01;

  private Odds() {}

  /** Returns the log odds of a probability. Nothing is surer than about 100 to 1. */
  public static double log(double probability) {
    return Math.log((probability + LEAST_DOUBT) / (1 - probability + LEAST_DOUBT));
  }

  /** Returns the probability for log odds. */
  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
