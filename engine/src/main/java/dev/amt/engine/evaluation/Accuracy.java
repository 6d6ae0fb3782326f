package dev.amt.engine.evaluation;

/**
 * How many of the found things are true. Each share is from 0 to 1, and a share of nothing is 0.
 *
 * @param hits how many are both in the reference and found
 */
public record Accuracy(long hits, long reference, long found) {
  /** Returns the share of the found things that are right. */
  public double precision() {
    return hits == 0 ? 0 : (double) hits / found;
  }

  /** Returns the share of the reference that was found. */
  public double recall() {
    return hits == 0 ? 0 : (double) hits / reference;
  }

  /** Returns the harmonic mean of precision and recall. */
  public double f1() {
    return hits == 0 ? 0 : 2.0 * hits / (reference + found);
  }

  /** Returns the counts of both together, as for two pieces. */
  public Accuracy plus(Accuracy other) {
    return new Accuracy(hits + other.hits, reference + other.reference, found + other.found);
  }
}
