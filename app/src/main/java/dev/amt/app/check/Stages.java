package dev.amt.app.check;

import java.util.function.DoubleConsumer;

/** Divides one progress bar among the stages of a job. */
public final class Stages {
  private final DoubleConsumer whole;
  private double given;

  public Stages(DoubleConsumer whole) {
    this.whole = whole;
  }

  /** The progress, from 0 to 1, of the next stage, which takes this share of the whole. */
  public DoubleConsumer next(double share) {
    double start = given;
    given += share;
    return fraction -> whole.accept(start + share * fraction);
  }
}
