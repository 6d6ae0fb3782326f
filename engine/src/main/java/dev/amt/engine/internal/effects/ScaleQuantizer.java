package dev.amt.engine.internal.effects;

import dev.amt.engine.ControlChange;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Scale;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.UnisonMerger;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Moves notes onto the scale, transposes them, and puts them on their track. A note keeps the pitch
 * that it started on, whatever becomes of the settings. Notes that land on one pitch are merged.
 */
public final class ScaleQuantizer implements NoteSink {
  private static final int PITCHES = 128;
  private static final int NONE = -1;

  // A note halfway between two pitches takes the lower, and a few cents of error do not change
  // that.
  private static final double TIE_SEMITONES = 0.04;
  private static final int SHORTEST_WINDOW = 384;
  private static final int LONGEST_WINDOW = 896;
  private static final int SETTLED_SAMPLES = Clock.RATE / 10;

  private final SampleHistory audio;
  private final PerformanceListener out;
  private final UnisonMerger merger;
  private final ConfidenceMeter confidence;
  private final PitchMeter meter = new PitchMeter();

  // By the MIDI note that was heard: the one that it plays, and in cents from the one heard, the
  // exact pitch and the scale's note.
  private final int[] played = new int[PITCHES];
  private final double[] heardCents = new double[PITCHES];
  private final double[] scaleCents = new double[PITCHES];

  private Settings settings;
  private boolean bends;
  private Track track = Track.of(Part.INSTRUMENT);
  private long heardSamples;
  private double detuning;
  private @Nullable DoubleToIntFunction singer;

  public ScaleQuantizer(
      Settings settings, SampleHistory audio, ConfidenceMeter confidence, PerformanceListener out) {
    this.confidence = confidence;
    this.settings = settings;
    this.audio = audio;
    this.out = out;
    merger = new UnisonMerger(out);
    update(settings, 0);
    Arrays.fill(played, NONE);
  }

  /** Takes new settings. If they have no bends, notes that are bent return to their pitches. */
  public void update(Settings settings, double seconds) {
    this.settings = settings;
    merger.setStrokeSeconds(Math.max(UnisonMerger.STROKE_SECONDS, settings.minDurationSeconds()));
    bends = settings.bends();
    if (!bends) {
      merger.unbend(track, seconds);
    }
  }

  /** Where there is no scale, lets a function move each sung note to the pitch that was meant. */
  public void followSinger(DoubleToIntFunction meant) {
    singer = meant;
  }

  /** Says which track the next events are on, how many samples may be read, and where A4 is. */
  public void heard(Track track, long samples, double tuningHz) {
    this.track = track;
    heardSamples = samples;
    detuning = Pitches.detuning(tuningHz);
  }

  @Override
  public void noteOn(int pitch, double heardPitch, int velocity, double seconds) {
    double heard = pitch;
    int inScale = pitch;
    if (!settings.scale().equals(Scale.OFF)) {
      heard = heardPitch == pitch ? measure(pitch, seconds) : heardPitch;
      inScale = settings.scale().nearest(heard);
      inScale = inScale == pitch ? pitch : settings.scale().nearest(heard - TIE_SEMITONES);
    } else if (singer != null && settings.preset() == Preset.VOICE) {
      int meant = singer.applyAsInt(heardPitch);
      inScale = meant < settings.lowestPitch() || meant > settings.highestPitch() ? pitch : meant;
      // So its bends keep all that was sung.
      heard = inScale;
    }
    int moved = inScale + settings.transpose();
    if (moved >= 0 && moved < PITCHES) {
      played[pitch] = moved;
      confidence.noteOn(pitch, seconds);
      heardCents[pitch] = 100 * (heard - pitch);
      scaleCents[pitch] = 100.0 * (inScale - pitch);
      merger.noteOn(pitch, track, moved, velocity, seconds);
      if (inScale != pitch && settings.scale().equals(Scale.OFF)) {
        bend(pitch, 100 * (heardPitch + detuning - pitch), seconds);
      }
    }
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    int moved = played[pitch];
    if (moved != NONE) {
      played[pitch] = NONE;
      merger.noteOff(track, moved, confidence.noteOff(track, pitch, seconds), seconds);
    }
  }

  /**
   * A bend must not undo the scale. In C major, a note sung 25 cents above C sharp becomes D, and
   * stays D anywhere from there up to D. Vibrato and slides go through beyond that.
   */
  @Override
  public void bend(int pitch, double cents, double seconds) {
    if (played[pitch] != NONE && bends) {
      double low = Math.min(heardCents[pitch], scaleCents[pitch]);
      double high = Math.max(heardCents[pitch], scaleCents[pitch]);
      double absorbed = Math.max(low, Math.min(high, cents - 100 * detuning));
      merger.bend(pitch, track, played[pitch], cents - absorbed, seconds);
    }
  }

  @Override
  public void pedal(boolean down, double seconds) {
    out.control(track, ControlChange.SUSTAIN, down ? 127 : 0, seconds);
  }

  /** Returns the exact pitch of a note, which stays nearest to the one that it was found on. */
  private double measure(int pitch, double onsetSeconds) {
    long onset = Math.round(onsetSeconds * Clock.RATE);
    int window = (int) Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, heardSamples - onset));
    double measured =
        meter.measure(audio, onset + SETTLED_SAMPLES, heardSamples, pitch + detuning, window);
    return pitch + Math.max(-0.49, Math.min(0.49, measured - detuning - pitch));
  }
}
