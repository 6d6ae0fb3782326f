package dev.amt.engine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time signature such as 3/4.
 *
 * @param numerator 1 to 32
 * @param denominator 1, 2, 4, 8, 16 or 32
 */
public record TimeSignature(int numerator, int denominator) {
  /** 4/4. */
  public static final TimeSignature COMMON = new TimeSignature(4, 4);

  private static final Pattern FRACTION = Pattern.compile("(\\d{1,3})\\s*/\\s*(\\d{1,3})");

  /** Checks the ranges above. */
  public TimeSignature {
    if (numerator < 1
        || numerator > 32
        || denominator < 1
        || denominator > 32
        || Integer.bitCount(denominator) != 1) {
      throw new IllegalArgumentException(
          "a time signature needs 1 to 32 over 1, 2, 4, 8, 16 or 32, not "
              + numerator
              + "/"
              + denominator);
    }
  }

  /**
   * Reads "6/8", or "C" for 4/4.
   *
   * @throws IllegalArgumentException if the text is no time signature
   */
  public static TimeSignature parse(String text) {
    if (text.strip().equalsIgnoreCase("C")) {
      return COMMON;
    }
    Matcher fraction = FRACTION.matcher(text.strip());
    if (!fraction.matches()) {
      throw new IllegalArgumentException("'" + text + "' is no time signature; try 3/4 or 6/8");
    }
    return new TimeSignature(
        Integer.parseInt(fraction.group(1)), Integer.parseInt(fraction.group(2)));
  }

  /** Returns whether the beat is a dotted note that divides in three, as in 6/8, 9/8 and 12/8. */
  public boolean isCompound() {
    return numerator > 3 && numerator % 3 == 0;
  }

  /** Returns how many beats are counted in a bar: 2 in 6/8, 3 in 3/8. */
  public int beatsPerBar() {
    return isCompound() ? numerator / 3 : numerator;
  }

  /** Returns the length of a beat in quarter notes: 1.5 in 6/8. */
  public double beatQuarters() {
    return (isCompound() ? 12.0 : 4.0) / denominator;
  }

  /** Returns the length of a bar in quarter notes. */
  public double barQuarters() {
    return 4.0 * numerator / denominator;
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
