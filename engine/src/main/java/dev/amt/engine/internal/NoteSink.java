package dev.amt.engine.internal;

/**
 * Takes what a {@link NoteTracker} finds. Times are seconds from the first sample, and a note goes
 * by the key that it was heard on: scale and transposition come later.
 */
public interface NoteSink {
  /**
   * A note has started.
   *
   * @param heardPitch its fractional key in the current tuning; {@code pitch} itself if the tracker
   *     has not measured it
   */
  void noteOn(int pitch, double heardPitch, int velocity, double seconds);

  /** The note on this key has ended. */
  void noteOff(int pitch, double seconds);

  /** A sounding note is now {@code cents} above its key at A = 440 Hz. */
  void bend(int pitch, double cents, double seconds);

  /**
   * The sustain pedal is down or up. A tracker says so whatever the settings, and may repeat it.
   */
  void pedal(boolean down, double seconds);
}
