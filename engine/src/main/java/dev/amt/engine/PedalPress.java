package dev.amt.engine;

/**
 * One press of the sustain pedal.
 *
 * @param downSeconds when it goes down, from the first sample of the audio
 * @param upSeconds when it comes up; not before it goes down
 */
public record PedalPress(double downSeconds, double upSeconds) {
  /** Checks the times. */
  public PedalPress {
    if (!(downSeconds >= 0 && upSeconds >= downSeconds && Double.isFinite(upSeconds))) {
      throw new IllegalArgumentException(
          "the pedal cannot be down from " + downSeconds + " s to " + upSeconds + " s");
    }
  }
}
