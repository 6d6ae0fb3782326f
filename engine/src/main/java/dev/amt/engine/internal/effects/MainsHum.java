package dev.amt.engine.internal.effects;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.stream.DoubleStream;

/**
 * Tells hum from a quiet bass note: 50 and 60 Hz and their next two partials lie well off the
 * scale.
 */
final class MainsHum {
  private static final double[] PITCHES =
      DoubleStream.of(50, 60, 100, 120, 150, 180).map(Pitches::pitch).toArray();
  private static final double LOUDEST_DB = -42;
  private static final double TOLERANCE_SEMITONES = 0.13;
  private static final int WINDOW = 2048;

  private final PitchMeter meter = new PitchMeter();

  /** Returns whether a note that was found in audio of this RMS level is hum. */
  boolean explains(int pitch, double seconds, double levelDb, SampleHistory audio, long heard) {
    for (double hum : PITCHES) {
      if (levelDb < LOUDEST_DB && Math.abs(pitch - hum) < 1) {
        long centre = Math.round(seconds * Clock.RATE) + WINDOW / 2;
        // Hum is there from the first sample, when too little has been heard to measure it.
        return heard < WINDOW
            || Math.abs(meter.measure(audio, centre, heard, pitch, WINDOW) - hum)
                < TOLERANCE_SEMITONES;
      }
    }
    return false;
  }
}
