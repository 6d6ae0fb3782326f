package dev.amt.engine.internal.readings;

import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.PeriodMeter;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;

/**
 * Measures the pitch of each moment. The activations say which note it is, so that it keeps to the
 * right octave; the waveform says where that lies exactly, and how clear it is.
 */
final class PitchFollower {
  private static final float ACTIVE = 0.25f;
  // A string that has faded for the model is followed for as long as it repeats so well, and so
  // steadily.
  private static final double STILL_CLEAR = 0.9;
  private static final double STEADY_SEMITONES = 0.1;
  private static final double REACH_SEMITONES = 1.2;
  // Below the first, noise repeats as well by chance. Above the second is a clean tone.
  private static final double LEAST_CLARITY = 0.5;
  private static final double FULL_CLARITY = 0.98;
  // 48 ms: steady to a cent, and short enough for vibrato.
  private static final int WINDOW = 768;

  private final SampleHistory audio;
  private final PeriodMeter periods;
  private final PitchMeter meter = new PitchMeter();
  private final PerformanceListener out;
  private double last;

  PitchFollower(SampleHistory audio, PerformanceListener out) {
    this.audio = audio;
    this.out = out;
    periods = new PeriodMeter(audio);
  }

  /** Reports a frame's pitch; none unless the input is {@code audible}. */
  void frame(Frame frame, Settings settings, boolean audible) {
    int best = 0;
    float activation = 0;
    int top = Math.min(Frame.KEYS - 1, settings.highestPitch() - Frame.LOWEST_PITCH);
    for (int key = Math.max(0, settings.lowestPitch() - Frame.LOWEST_PITCH); key <= top; key++) {
      if (frame.sounding[key] > activation) {
        best = key;
        activation = frame.sounding[key];
      }
    }
    boolean active = activation > 0 && frame.soundingNear(best) > ACTIVE;
    double guess = active ? Frame.LOWEST_PITCH + best + Pitches.detuning(frame.tuningHz) : last;
    double confidence = 0;
    if (audible && guess >= Frame.LOWEST_PITCH - 1) {
      long end = Math.min(frame.index * Clock.HOP + WINDOW / 2, audio.end());
      PeriodMeter.Period period = periods.measure(end, guess, REACH_SEMITONES);
      if (period.clarity() > (active ? LEAST_CLARITY : STILL_CLEAR)) {
        last = meter.measure(audio, end - WINDOW / 2, audio.end(), period.pitch(), WINDOW);
        // The meter gives its guess back if no partial is there: an offset that fades repeats too.
        double apart = Math.abs(last - period.pitch());
        boolean steady = Math.max(apart, Math.abs(last - guess)) < STEADY_SEMITONES;
        if (apart > 1e-9 && (active ? apart < REACH_SEMITONES : steady)) {
          confidence =
              Math.min(1, (period.clarity() - LEAST_CLARITY) / (FULL_CLARITY - LEAST_CLARITY));
        }
      }
    }
    last = confidence > 0 ? last : 0;
    out.pitch(
        confidence > 0 ? Pitches.hertz(last) : 0, confidence, Clock.seconds((double) frame.index));
  }
}
