package dev.amt.engine;

/**
 * Receives the events of every track, on the thread that pushes the samples. A track goes by its
 * name; its program may change as the instrument is recognised.
 *
 * <p>Times count from the first sample, and say when the event happened in the audio, which is
 * earlier than when it is found. On one track the events of a pitch alternate and are in time
 * order; those of different pitches may be a little out of order. Every note-on gets its note-off,
 * a drum's too. Later releases may add methods that do nothing by default.
 */
public interface PerformanceListener {
  /** The confidence of a note that was ended before it could be judged, as by a panic button. */
  double CUT_SHORT = 0.5;

  /** A note with this MIDI pitch and velocity (1 to 127) has started. */
  void noteOn(Track track, int pitch, int velocity, double seconds);

  /** The note has ended, and has this {@link Note#confidence()}. */
  void noteOff(Track track, int pitch, double confidence, double seconds);

  /**
   * A sounding note is now {@code cents} above its pitch at A = 440 Hz; see {@link Settings#bends}.
   */
  default void bend(Track track, int pitch, double cents, double seconds) {}

  /**
   * A controller has moved, in time order. {@link ControlChange#SUSTAIN} is 127 and 0 in turn, and
   * 0 at the end. {@link ControlChange#EXPRESSION} comes before a note that follows a rest, and
   * then whenever it changes while a note sounds.
   */
  default void control(Track track, int controller, int value, double seconds) {}

  /** The best guess at the instrument has changed; in a song, at that of the melody. */
  default void instrument(Track track, InstrumentFamily family, double seconds) {}

  /** The events that follow are made with these settings. */
  default void settingsChanged(Settings settings, double seconds) {}
}
