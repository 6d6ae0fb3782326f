package dev.amt.engine;

/**
 * A move of a MIDI controller. It holds until that controller's next one.
 *
 * @param seconds when, from the first sample of the audio
 * @param controller its number, 0 to 127
 * @param value 0 to 127
 */
public record ControlChange(double seconds, int controller, int value) {
  /** The loudness within notes, on the scale of the velocities; see {@link Settings#expression}. */
  public static final int EXPRESSION = 11;

  /** The sustain pedal, which is down from a value of 64 on; see {@link Settings#pedal}. */
  public static final int SUSTAIN = 64;

  /** Checks the ranges above. */
  public ControlChange {
    if (!(seconds >= 0 && Double.isFinite(seconds)) || ((controller | value) & ~127) != 0) {
      throw new IllegalArgumentException(
          "controller " + controller + " cannot be " + value + " at " + seconds + " s");
    }
  }
}
