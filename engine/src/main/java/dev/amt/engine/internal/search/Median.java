package dev.amt.engine.internal.search;

import java.util.stream.DoubleStream;

/** The middle of some values, which a few stray ones do not move. */
public final class Median {
  private Median() {}

  /** Of an even number, it is halfway between the two in the middle. */
  public static double of(DoubleStream values, double ifNone) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? ifNone
        : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
