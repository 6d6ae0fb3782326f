package dev.amt.engine.internal.effects;

import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Scale;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Arrays;

/**
 * Moves notes onto the scale, then transposes them. A note keeps the key that it started on,
 * whatever becomes of the settings. Notes that land on one key strike it in turn, and it ends with
 * the last of them.
 */
public final class ScaleQuantizer implements NoteSink {
  private static final int KEYS = 128;
  private static final int NONE = -1;
  // Notes that start this close together on one key are one stroke.
  private static final double STROKE_SECONDS = 0.05;
  // A note halfway between two keys takes the lower, and a few cents of error do not change that.
  private static final double TIE_SEMITONES = 0.04;
  private static final int SHORTEST_WINDOW = 384;
  private static final int LONGEST_WINDOW = 896;
  private static final int SETTLED_SAMPLES = Clock.RATE / 10;

  private final SampleHistory audio;
  private final PerformanceListener out;
  private final PitchMeter meter = new PitchMeter();
  // By the key that was heard: the key that it plays, and in cents from the key heard, the pitch
  // that was heard and the scale's key.
  private final int[] playedKey = new int[KEYS];
  private final double[] heardCents = new double[KEYS];
  private final double[] scaleCents = new double[KEYS];
  // By the key that is played.
  private final int[] holders = new int[KEYS];
  private final int[] striker = new int[KEYS];
  private final double[] struckAt = new double[KEYS];
  private final double[] latest = new double[KEYS];
  private final boolean[] bent = new boolean[KEYS];
  private Settings settings;
  private long heardSamples;
  private double tuningHz = Pitches.STANDARD_TUNING_HZ;

  public ScaleQuantizer(Settings settings, SampleHistory audio, PerformanceListener out) {
    this.settings = settings;
    this.audio = audio;
    this.out = out;
    Arrays.fill(playedKey, NONE);
  }

  /** Takes new settings. If they have no bends, notes that are bent return to their keys. */
  public void update(Settings settings, double seconds) {
    this.settings = settings;
    for (int key = 0; key < KEYS; key++) {
      if (bent[key] && !settings.bends()) {
        bent[key] = false;
        out.bend(key, 0, advance(key, seconds));
      }
    }
  }

  /** Says how many samples may be read, and the frequency of A4 that keys refer to. */
  public void heard(long samples, double tuningHz) {
    heardSamples = samples;
    this.tuningHz = tuningHz;
  }

  @Override
  public void noteOn(int pitch, double heardPitch, int velocity, double seconds) {
    double heard = pitch;
    int inScale = pitch;
    if (!settings.scale().equals(Scale.OFF)) {
      heard = heardPitch == pitch ? measure(pitch, seconds) : heardPitch;
      inScale = settings.scale().nearest(heard);
      inScale = inScale == pitch ? pitch : settings.scale().nearest(heard - TIE_SEMITONES);
    }
    int key = inScale + settings.transpose();
    if (key < 0 || key >= KEYS) {
      return;
    }
    playedKey[pitch] = key;
    heardCents[pitch] = 100 * (heard - pitch);
    scaleCents[pitch] = 100.0 * (inScale - pitch);
    if (holders[key]++ > 0) {
      if (seconds - struckAt[key] < Math.max(STROKE_SECONDS, settings.minDurationSeconds())) {
        return;
      }
      out.noteOff(key, advance(key, seconds));
    }
    striker[key] = pitch;
    bent[key] = false;
    struckAt[key] = advance(key, seconds);
    out.noteOn(key, velocity, struckAt[key]);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    int key = playedKey[pitch];
    if (key != NONE) {
      playedKey[pitch] = NONE;
      advance(key, seconds);
      if (--holders[key] == 0) {
        bent[key] = false;
        out.noteOff(key, latest[key]);
      }
    }
  }

  /**
   * Whatever lies between the pitch first heard and the scale's key sounds as that key, or the bend
   * would undo the scale. Beyond them, vibrato and slides go through.
   */
  @Override
  public void bend(int pitch, double cents, double seconds) {
    int key = playedKey[pitch];
    if (key != NONE && striker[key] == pitch && settings.bends()) {
      double low = Math.min(heardCents[pitch], scaleCents[pitch]);
      double high = Math.max(heardCents[pitch], scaleCents[pitch]);
      double absorbed = Math.max(low, Math.min(high, cents - 100 * detuning()));
      bent[key] = true;
      out.bend(key, cents - absorbed, advance(key, seconds));
    }
  }

  @Override
  public void pedal(boolean down, double seconds) {
    out.pedal(down, seconds);
  }

  private double advance(int key, double seconds) {
    latest[key] = Math.max(latest[key], seconds);
    return latest[key];
  }

  /** Returns the fractional key of a note, which stays nearest to the key that it was found on. */
  private double measure(int pitch, double onsetSeconds) {
    long onset = Math.round(onsetSeconds * Clock.RATE);
    int window = (int) Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, heardSamples - onset));
    double measured =
        meter.measure(audio, onset + SETTLED_SAMPLES, heardSamples, pitch + detuning(), window);
    return pitch + Math.max(-0.49, Math.min(0.49, measured - detuning() - pitch));
  }

  private double detuning() {
    return Pitches.pitch(tuningHz) - Pitches.pitch(Pitches.STANDARD_TUNING_HZ);
  }
}
