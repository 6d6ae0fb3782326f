package dev.amt.engine;

/**
 * Receives note events, on the thread that pushes the samples.
 *
 * <p>Times count from the first sample, and say when the event happened in the audio, which is
 * earlier than when it is found. The events of one pitch alternate and are in time order; those of
 * different pitches may be a little out of order. Every note-on gets its note-off.
 *
 * <p>A {@link PerformanceListener} also gets the pedal and the loudness.
 */
public interface NoteListener {
  /** A note with this MIDI key and velocity (1 to 127) has started. */
  void noteOn(int pitch, int velocity, double seconds);

  /** The note with this MIDI key has ended. */
  void noteOff(int pitch, double seconds);

  /**
   * A sounding note is now {@code cents} above its key at A = 440 Hz. Called only with {@link
   * Settings#bends()}.
   */
  default void bend(int pitch, double cents, double seconds) {}

  /** The best guess at the instrument has changed. */
  default void instrument(InstrumentFamily family, double seconds) {}
}
