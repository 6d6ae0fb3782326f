package dev.amt.engine;

/**
 * A point of the loudness curve. It holds until the next one.
 *
 * @param seconds when, from the first sample of the audio
 * @param value the controller's value, 0 to 127
 */
public record ExpressionPoint(double seconds, int value) {
  /** Checks the ranges above. */
  public ExpressionPoint {
    if (!(seconds >= 0 && Double.isFinite(seconds)) || value < 0 || value > 127) {
      throw new IllegalArgumentException("expression cannot be " + value + " at " + seconds + " s");
    }
  }
}
