package dev.amt.io;

import java.util.function.DoubleConsumer;

/** Divides one progress bar among the stages of a job. */
public final class ProgressStages {
  private final DoubleConsumer whole;
  private double given;

  /** Reports to a progress that runs from 0 to 1. */
  public ProgressStages(DoubleConsumer whole) {
    this.whole = whole;
  }

  /** The progress, from 0 to 1, of the next stage, which takes this share of the whole. */
  public DoubleConsumer next(double share) {
    double start = given;
    given += share;
    return fraction -> whole.accept(start + share * fraction);
  }
}
