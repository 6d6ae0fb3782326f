package dev.amt.engine;

import java.util.Comparator;

/**
 * One stroke on a drum kit.
 *
 * @param onsetSeconds when it is struck, from the first sample of the audio
 * @param pitch the drum's General MIDI key, 0 to 127
 * @param velocity how hard it was struck, 1 to 127
 */
public record DrumHit(double onsetSeconds, int pitch, int velocity) {
  /** Orders hits by onset, then by key. */
  public static final Comparator<DrumHit> BY_ONSET =
      Comparator.comparingDouble(DrumHit::onsetSeconds).thenComparingInt(DrumHit::pitch);

  /** Checks the ranges above. */
  public DrumHit {
    if (!(onsetSeconds >= 0 && Double.isFinite(onsetSeconds))) {
      throw new IllegalArgumentException("a drum cannot be hit at " + onsetSeconds + " s");
    }
    Note.checkPitchAndVelocity(pitch, velocity);
  }
}
