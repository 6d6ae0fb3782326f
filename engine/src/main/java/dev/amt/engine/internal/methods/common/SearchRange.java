package dev.amt.engine.internal.methods.common;

/** The fundamental frequencies among which a method searches. */
public record SearchRange(double lowHz, double highHz) {
  /** Reads the two options. */
  public static SearchRange of(MethodSetup setup) {
    double low = setup.number("min-hz", 26, 25, 4300, "lowest fundamental searched");
    double high = setup.number("max-hz", 4300, 25, 4300, "highest fundamental searched");
    if (low >= high) {
      throw new IllegalArgumentException("option min-hz must be below max-hz");
    }
    return new SearchRange(low, high);
  }

  /** Returns whether a frequency lies in the range. */
  public boolean contains(double hertz) {
    return hertz >= lowHz && hertz <= highHz;
  }
}
