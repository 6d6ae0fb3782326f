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

  /** What a live stream measures only for a listener that {@link #wants} it. */
  enum Reading {
    /** For {@link PerformanceListener#pitch}. */
    PITCH,
    /** For {@link PerformanceListener#chord}. */
    CHORD,
    /** For {@link PerformanceListener#level}. */
    LEVEL
  }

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

  /**
   * Returns whether to measure this. A {@code Transcriber} asks every 16 ms; a {@code
   * LiveTranscriber} asks once, as the listener is added.
   */
  default boolean wants(Reading reading) {
    return false;
  }

  /**
   * Every 16 ms: the frequency of the clearest tone, or of a band's melody, as it is played, before
   * scale and transposition. The confidence runs from 0 to 1, and is low in noise and in most
   * chords. Both are 0 where there is no tone.
   */
  default void pitch(double hertz, double confidence, double seconds) {}

  /**
   * The notes that sound have made another chord for 60 ms; {@link ChordSymbol#NONE} for a rest or
   * one note. A chord keeps its name while two or more of its notes ring on.
   */
  default void chord(ChordSymbol chord, double seconds) {}

  /** Every 16 ms: the input's RMS level in dB below full scale, as the noise gate sees it. */
  default void level(double decibels, double seconds) {}

  /** Returns a listener that tells this one of each event, and then the other. */
  default PerformanceListener andThen(PerformanceListener other) {
    PerformanceListener one = this;
    return new PerformanceListener() {
      @Override
      public void noteOn(Track track, int pitch, int velocity, double seconds) {
        one.noteOn(track, pitch, velocity, seconds);
        other.noteOn(track, pitch, velocity, seconds);
      }

      @Override
      public void noteOff(Track track, int pitch, double confidence, double seconds) {
        one.noteOff(track, pitch, confidence, seconds);
        other.noteOff(track, pitch, confidence, seconds);
      }

      @Override
      public void bend(Track track, int pitch, double cents, double seconds) {
        one.bend(track, pitch, cents, seconds);
        other.bend(track, pitch, cents, seconds);
      }

      @Override
      public void control(Track track, int controller, int value, double seconds) {
        one.control(track, controller, value, seconds);
        other.control(track, controller, value, seconds);
      }

      @Override
      public void instrument(Track track, InstrumentFamily family, double seconds) {
        one.instrument(track, family, seconds);
        other.instrument(track, family, seconds);
      }

      @Override
      public void settingsChanged(Settings settings, double seconds) {
        one.settingsChanged(settings, seconds);
        other.settingsChanged(settings, seconds);
      }

      @Override
      public void pitch(double hertz, double confidence, double seconds) {
        one.pitch(hertz, confidence, seconds);
        other.pitch(hertz, confidence, seconds);
      }

      @Override
      public void chord(ChordSymbol chord, double seconds) {
        one.chord(chord, seconds);
        other.chord(chord, seconds);
      }

      @Override
      public void level(double decibels, double seconds) {
        one.level(decibels, seconds);
        other.level(decibels, seconds);
      }

      @Override
      public boolean wants(Reading reading) {
        return one.wants(reading) || other.wants(reading);
      }
    };
  }
}
