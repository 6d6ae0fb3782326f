package dev.amt.engine;

/**
 * One beat of the music, as a listener would tap it.
 *
 * @param seconds when it falls, from the first sample of the audio
 * @param downbeat whether it starts a bar
 */
public record Beat(double seconds, boolean downbeat) {
  /** Checks the time. */
  public Beat {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("a beat cannot fall at " + seconds + " s");
    }
  }
}
