package dev.amt.engine;

/**
 * Receives just the pitched notes, as if one instrument played them all. A {@link
 * PerformanceListener} also gets their tracks, the drums and the controllers, and says what is
 * promised of the events. Where two tracks sound one pitch, a {@link UnisonMerger} joins them.
 */
public interface NoteListener {
  /** A note with this MIDI pitch and velocity (1 to 127) has started. */
  void noteOn(int pitch, int velocity, double seconds);

  /** The note with this MIDI pitch has ended. */
  void noteOff(int pitch, double seconds);

  /**
   * A sounding note is now {@code cents} above its pitch at A = 440 Hz; see {@link Settings#bends}.
   */
  default void bend(int pitch, double cents, double seconds) {}

  /** The best guess at the instrument has changed. */
  default void instrument(InstrumentFamily family, double seconds) {}

  /** Returns a new listener of events that feeds this one. */
  default PerformanceListener asPerformanceListener() {
    NoteListener out = this;
    UnisonMerger merger =
        new UnisonMerger(
            new PerformanceListener() {
              @Override
              public void noteOn(Track track, int pitch, int velocity, double seconds) {
                out.noteOn(pitch, velocity, seconds);
              }

              @Override
              public void noteOff(Track track, int pitch, double confidence, double seconds) {
                out.noteOff(pitch, seconds);
              }

              @Override
              public void bend(Track track, int pitch, double cents, double seconds) {
                out.bend(pitch, cents, seconds);
              }
            });
    return new PerformanceListener() {
      @Override
      public void noteOn(Track track, int pitch, int velocity, double seconds) {
        if (track.isPitched()) {
          merger.noteOn(track.name(), track, pitch, velocity, seconds);
        }
      }

      @Override
      public void noteOff(Track track, int pitch, double confidence, double seconds) {
        if (track.isPitched()) {
          merger.noteOff(track, pitch, confidence, seconds);
        }
      }

      @Override
      public void bend(Track track, int pitch, double cents, double seconds) {
        merger.bend(track.name(), track, pitch, cents, seconds);
      }

      @Override
      public void instrument(Track track, InstrumentFamily family, double seconds) {
        out.instrument(family, seconds);
      }
    };
  }
}
