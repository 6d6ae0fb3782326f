package dev.amt.engine.internal.effects;

import dev.amt.engine.ControlChange;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;

/** The last stage: adds the audio's level while notes sound. */
public final class ExpressionFollower implements PerformanceListener {
  // Long enough that the level does not ripple with the waves of a bass.
  private static final int WINDOW = 1024;
  // A note that waited longer than this for its note-on has left the history.
  private static final double LOOK_BACK_SECONDS = 4;
  // Velocities go by amplitude, which lies this far above the RMS level of a sine.
  private static final double CREST_DB = 3;

  private final SampleHistory audio;
  private final PerformanceListener out;
  private final float[] samples = new float[WINDOW];
  private Track track = Track.of(Part.INSTRUMENT);
  private boolean enabled;
  private long heardSamples;
  private int sounding;
  private double measuredAt;
  private int sent;

  public ExpressionFollower(Settings settings, SampleHistory audio, PerformanceListener out) {
    this.audio = audio;
    this.out = out;
    enabled = settings.expression().isPresent();
  }

  /** Says how many samples may be read. */
  public void heard(long samples) {
    heardSamples = samples;
  }

  /** Follows the level up to a time before which every note-off is known. */
  public void advance(double seconds) {
    while (enabled && sounding > 0 && measuredAt + Clock.HOP_SECONDS <= seconds) {
      measuredAt += Clock.HOP_SECONDS;
      int value = level(Math.round(measuredAt * Clock.RATE) - WINDOW / 2);
      // A level on the edge between two values would flicker.
      if (Math.abs(value - sent) > 1) {
        send(value);
      }
    }
  }

  @Override
  public void noteOn(Track on, int pitch, int velocity, double seconds) {
    track = on;
    if (sounding++ == 0 && enabled) {
      measuredAt = Math.max(measuredAt, seconds);
      send(level(Math.round(measuredAt * Clock.RATE)));
      // Until then a window around the moment would reach back into the silence before the note.
      measuredAt += (WINDOW / 2 - Clock.HOP) / (double) Clock.RATE;
    }
    out.noteOn(on, pitch, velocity, seconds);
  }

  @Override
  public void noteOff(Track on, int pitch, double confidence, double seconds) {
    advance(seconds);
    sounding--;
    out.noteOff(on, pitch, confidence, seconds);
  }

  @Override
  public void bend(Track on, int pitch, double cents, double seconds) {
    // A note that is named late brings its bends all at once, and the level keeps in step.
    advance(seconds);
    out.bend(on, pitch, cents, seconds);
  }

  @Override
  public void control(Track on, int controller, int value, double seconds) {
    out.control(on, controller, value, seconds);
  }

  @Override
  public void settingsChanged(Settings settings, double seconds) {
    if (!enabled) {
      measuredAt = Math.max(measuredAt, seconds);
      sent = Byte.MIN_VALUE;
    }
    enabled = settings.expression().isPresent();
  }

  private int level(long start) {
    long oldest = heardSamples - (long) (LOOK_BACK_SECONDS * Clock.RATE);
    long from = Math.max(oldest, Math.min(start, heardSamples - WINDOW));
    return Frame.velocity(audio.levelDb(from, samples) + CREST_DB);
  }

  private void send(int value) {
    sent = value;
    out.control(track, ControlChange.EXPRESSION, value, measuredAt);
  }
}
