package dev.amt.engine.internal.methods.common;

/** The fundamental frequencies among which a method searches. */
public record SearchRange(double lowHz, double highHz) {
  /** The option for {@link #lowHz}. */
  public static final Option<Double> LOW =
      Option.number("min-hz", 26, 25, 4300, "lowest fundamental searched");

  /** The option for {@link #highHz}. */
  public static final Option<Double> HIGH =
      Option.number("max-hz", 4300, 25, 4300, "highest fundamental searched");

  /** Reads the two options. */
  public static SearchRange of(MethodSetup setup) {
    if (setup.get(LOW) >= setup.get(HIGH)) {
      throw new IllegalArgumentException("option min-hz must be below max-hz");
    }
    return new SearchRange(setup.get(LOW), setup.get(HIGH));
  }

  /** Returns whether a frequency lies in the range. */
  public boolean contains(double hertz) {
    return hertz >= lowHz && hertz <= highHz;
  }
}
