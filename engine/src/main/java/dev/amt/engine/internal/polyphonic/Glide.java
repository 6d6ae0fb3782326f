package dev.amt.engine.internal.polyphonic;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;

/**
 * Tells a string that is being bent from a note that another takes over from: its pitch moves one
 * way in several small steps, where theirs jumps. And nobody picks it again.
 */
final class Glide {
  /** A bend goes no further than so many semitones. */
  static final int REACH = 3;

  private static final int STEP_SAMPLES = Clock.HOP / 2;
  // The network may hear a new note in a bend long after it, or just before it has ended.
  private static final int STEPS_BEFORE = 32;
  private static final int STEPS_AFTER = 5;
  // In semitones: the least of a step and of the whole way, and the most that remains to go.
  private static final double LEAST_STEP = 0.01;
  private static final double LEAST_WAY = 0.3;
  private static final double MOST_LEFT = 1.7;
  // A step takes at most this share of the way to the new note.
  private static final double MOST_STEP = 0.3;
  private static final int LEAST_STEPS = 4;
  private static final double PICKED_DB = 2;

  private final PitchMeter meter;
  private final SampleHistory audio;
  private final float[] samples = new float[2 * Clock.HOP];

  Glide(PitchMeter meter, SampleHistory audio) {
    this.meter = meter;
    this.audio = audio;
  }

  /**
   * Returns whether a string that was on one pitch glides to another at a sample.
   *
   * @param since the sample from which it has sounded
   * @param heard the sample up to which the audio may be read
   */
  boolean leads(double from, double to, long since, long at, long heard, int window) {
    if (audio.levelDb(Math.min(at, heard - samples.length), samples)
        > audio.levelDb(at - samples.length, samples) + PICKED_DB) {
      return false;
    }
    double pitch = from;
    double way = 0;
    int steps = 0;
    long last = Math.min(at + STEPS_AFTER * STEP_SAMPLES, heard - window / 2);
    long first = Math.max(since + window, at - STEPS_BEFORE * STEP_SAMPLES);
    for (long now = last - (last - first) / STEP_SAMPLES * STEP_SAMPLES;
        now <= last;
        now += STEP_SAMPLES) {
      double next = meter.measure(audio, now, heard, pitch, window);
      double step = (next - pitch) * Math.signum(to - from);
      pitch = next;
      boolean glides = step > LEAST_STEP && step < MOST_STEP * Math.abs(to - from);
      way = glides ? way + step : 0;
      steps = glides ? steps + 1 : 0;
      if (steps >= LEAST_STEPS && way > LEAST_WAY && Math.abs(to - pitch) < MOST_LEFT) {
        return true;
      }
    }
    return false;
  }
}
