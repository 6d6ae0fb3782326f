package dev.amt.engine.internal.effects;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Arrays;

/**
 * Applies range, gate, minimum duration and the pedal setting to any tracker's events, and keeps
 * what listeners are promised: events of a pitch, and of the pedal, alternate, in time order and
 * within the audio.
 */
public final class NoteFilter implements NoteSink {
  /** The gate goes by the RMS level of so many samples. */
  public static final int GATE_SAMPLES = 1024;

  private enum State {
    SILENT,
    WAITING,
    SOUNDING
  }

  private final SampleHistory audio;
  private final NoteSink out;
  private final State[] states = new State[128];
  private final double[] onsets = new double[128];
  private final double[] latest = new double[128];
  private final double[] heardPitches = new double[128];
  private final int[] velocities = new int[128];
  private final float[] samples = new float[GATE_SAMPLES];
  private final MainsHum hum = new MainsHum();
  private Settings settings;
  private long heard;
  private double end = Double.POSITIVE_INFINITY;
  private boolean pedalHeard;
  private boolean pedalSent;
  private double pedalSeconds;

  public NoteFilter(Settings settings, SampleHistory audio, NoteSink out) {
    this.settings = settings;
    this.audio = audio;
    this.out = out;
    Arrays.fill(states, State.SILENT);
  }

  /** Takes new settings, and ends the notes that are now out of range. */
  public void update(Settings settings, double seconds) {
    this.settings = settings;
    for (int pitch = 0; pitch < states.length; pitch++) {
      if (!inRange(pitch)) {
        noteOff(pitch, seconds);
      }
    }
    pedal(pedalHeard, seconds);
  }

  /** Says how many samples may be read. */
  public void heard(long samples) {
    heard = samples;
  }

  /** Says that the audio ends here, and that whatever follows is padding. */
  public void endAt(double seconds) {
    end = seconds;
  }

  /** Says that every note-off before this time is known, so waiting notes may be long enough. */
  public void advance(double seconds) {
    for (int pitch = 0; pitch < states.length; pitch++) {
      releaseIfLong(pitch, seconds);
    }
  }

  @Override
  public void noteOn(int pitch, double heardPitch, int velocity, double seconds) {
    noteOff(pitch, seconds);
    if (inRange(pitch) && seconds < end - Clock.HOP_SECONDS && isAudible(pitch, seconds)) {
      onsets[pitch] = latest[pitch] = Math.max(latest[pitch], seconds);
      heardPitches[pitch] = heardPitch;
      velocities[pitch] = velocity;
      states[pitch] = State.WAITING;
      releaseIfLong(pitch, onsets[pitch]);
    }
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    double offset = Math.max(latest[pitch], Math.min(seconds, end));
    releaseIfLong(pitch, offset);
    boolean sounding = states[pitch] == State.SOUNDING;
    states[pitch] = State.SILENT;
    if (sounding) {
      latest[pitch] = offset;
      out.noteOff(pitch, offset);
    }
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    if (states[pitch] == State.SOUNDING && seconds < end) {
      latest[pitch] = Math.max(latest[pitch], seconds);
      out.bend(pitch, cents, latest[pitch]);
    }
  }

  @Override
  public void pedal(boolean down, double seconds) {
    pedalHeard = down;
    boolean wanted = down && settings.pedal() && seconds < end;
    if (wanted != pedalSent) {
      pedalSent = wanted;
      pedalSeconds = Math.max(pedalSeconds, Math.min(seconds, end));
      out.pedal(wanted, pedalSeconds);
    }
  }

  private void releaseIfLong(int pitch, double seconds) {
    if (states[pitch] == State.WAITING
        && seconds - onsets[pitch] >= settings.minDurationSeconds()) {
      states[pitch] = State.SOUNDING;
      out.noteOn(pitch, heardPitches[pitch], velocities[pitch], onsets[pitch]);
    }
  }

  private boolean inRange(int pitch) {
    return pitch >= settings.lowestPitch() && pitch <= settings.highestPitch();
  }

  private boolean isAudible(int pitch, double onsetSeconds) {
    double levelDb =
        audio.levelDb(
            Math.min(Math.round(onsetSeconds * Clock.RATE), heard - GATE_SAMPLES), samples);
    return levelDb >= settings.gateDb()
        && !hum.explains(pitch, onsetSeconds, levelDb, audio, heard);
  }
}
