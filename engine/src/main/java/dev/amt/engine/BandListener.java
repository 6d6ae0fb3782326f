package dev.amt.engine;

/**
 * Receives the notes of a band with their parts, and its drums. Pass one wherever a {@link
 * NoteListener} is taken. A note comes through one kind of method only: these for a band, those
 * without a part for one instrument.
 *
 * <p>Within a part the events of one pitch alternate, but two parts may sound the same key. Later
 * releases may add methods that do nothing by default.
 */
public interface BandListener extends PerformanceListener {
  /** A note of one of the {@link Part#PITCHED} parts has started. */
  void noteOn(Part part, int pitch, int velocity, double seconds);

  /** The part's note with this MIDI key has ended. */
  void noteOff(Part part, int pitch, double seconds);

  /** A sounding note of the part is now {@code cents} above its key at A = 440 Hz. */
  default void bend(Part part, int pitch, double cents, double seconds) {}

  /** The drum with this General MIDI key has been hit. A hit has no end. */
  void drum(int pitch, int velocity, double seconds);
}
