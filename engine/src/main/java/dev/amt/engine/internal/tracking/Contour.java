package dev.amt.engine.internal.tracking;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;

/** Follows the exact pitch of one note from frame to frame. */
public final class Contour {
  /** The window for a note alone, in samples: short enough for vibrato. */
  public static final int ALONE = 384;

  /** The window for a note in a chord. */
  public static final int IN_CHORD = 896;

  private final PitchMeter meter;
  private final SampleHistory audio;
  private double pitch;

  public Contour(PitchMeter meter, SampleHistory audio) {
    this.meter = meter;
    this.audio = audio;
  }

  public void start() {
    pitch = Double.NaN;
  }

  /** Returns the MIDI pitch at A = 440 Hz of the sound that the network hears on a key. */
  public double follow(Frame frame, int key, int window) {
    double heard = Frame.LOWEST_PITCH + key + Pitches.detuning(frame.tuningHz);
    // The last measurement is the better guess, unless it has lost the note.
    double guess = Math.abs(pitch - heard) < 1.2 ? pitch : heard;
    pitch =
        meter.measure(
            audio,
            frame.index * Clock.HOP,
            Math.min(frame.heardSamples, audio.end()),
            guess,
            window);
    return pitch;
  }
}
