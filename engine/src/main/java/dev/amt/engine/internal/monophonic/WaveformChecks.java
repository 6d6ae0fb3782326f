package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.PeriodMeter;
import dev.amt.engine.internal.dsp.PeriodMeter.Period;
import dev.amt.engine.internal.dsp.SampleHistory;

/** What the waveform of a soloist tells more exactly than the network's spectra do. */
final class WaveformChecks {
  private static final int SLOPE_SAMPLES = 128;
  // A pitch that moves is expected to go on for this many times the span of its slope.
  private static final double HORIZON = 10;
  private static final double KEY_REACH = 0.6;
  // A key that lies further above the pitch is where the network expects it to arrive.
  private static final double BELOW = 0.35;
  private static final double CLEAR = 0.75;
  // Before this age in frames, a note has no slope that could be measured.
  private static final double MEASURABLE_FRAMES = 1.1;
  private static final double CLEAR_FRAMES = 3;
  private static final double CLEARER = 0.08;
  // By this age, a singer has arrived or is not going to.
  private static final double ARRIVED_FRAMES = 7;
  // A note that is this clear has most of the power; the rest is 5 dB down or more.
  private static final double DOMINANT = 0.75;
  private static final int DOMINANT_FRAMES = 4;
  private static final float HELD = 0.4f;

  private final SampleHistory audio;
  private final PeriodMeter meter;

  WaveformChecks(SampleHistory audio) {
    this.audio = audio;
    meter = new PeriodMeter(audio);
  }

  /** Returns whether a young note is only passing over its key, as a singer's scoop does. */
  boolean isPassing(Frame frame, int key, double age) {
    if (age < MEASURABLE_FRAMES || age > ARRIVED_FRAMES) {
      return age < MEASURABLE_FRAMES;
    }
    long end = Math.min(frame.heardSamples, audio.end());
    double pitch = pitch(frame, key);
    Period now = meter.measure(end, pitch, 2);
    Period before = meter.measure(end - SLOPE_SAMPLES, pitch, 2);
    double heading = now.pitch() + HORIZON * (now.pitch() - before.pitch());
    // A pitch that has only just become clear has no slope yet.
    if (age < CLEAR_FRAMES && now.clarity() > Math.max(CLEAR, before.clarity() + CLEARER)) {
      return true;
    }
    return Math.min(now.clarity(), before.clarity()) > CLEAR
        && now.pitch() > pitch - BELOW
        && heading > pitch + KEY_REACH;
  }

  /** Returns whether a note is still held, so that one on another pitch is somebody else's. */
  boolean isBackground(Frame frame, int held, int other) {
    if (Math.abs(other - held) <= 1 || frame.soundingNear(held) <= HELD) {
      return false;
    }
    long end =
        Math.min(
            Math.min(frame.heardSamples, audio.end()), (frame.index + DOMINANT_FRAMES) * Clock.HOP);
    // A note on one of the held note's partials repeats at the held note's period too.
    return meter.measure(end, pitch(frame, held), 0.8).clarity() > DOMINANT
        && (other < held || meter.measure(end, pitch(frame, other), 0.8).clarity() < DOMINANT);
  }

  private static double pitch(Frame frame, int key) {
    return Frame.LOWEST_PITCH + key + Pitches.detuning(frame.tuningHz);
  }
}
