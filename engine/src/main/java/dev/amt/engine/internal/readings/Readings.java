package dev.amt.engine.internal.readings;

import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.NoteFilter;

/** Measures whatever the listener wants besides the notes. */
public final class Readings {
  private final SampleHistory audio;
  private final PerformanceListener out;
  private final PitchFollower pitch;
  private final ChordFollower chords;
  private final float[] samples = new float[NoteFilter.GATE_SAMPLES];
  private Settings settings;

  public Readings(Settings settings, SampleHistory audio, PerformanceListener out) {
    this.settings = settings;
    this.audio = audio;
    this.out = out;
    pitch = new PitchFollower(audio, out);
    chords = new ChordFollower(out);
  }

  /** Returns what must hear the decoder's notes. */
  public PerformanceListener notes() {
    return chords;
  }

  public void update(Settings next) {
    settings = next;
  }

  /** Takes a frame before it is decoded. */
  public void frame(Frame frame) {
    double seconds = Clock.seconds((double) frame.index);
    chords.advance(seconds);
    boolean wantsLevel = out.wants(PerformanceListener.Reading.LEVEL);
    boolean wantsPitch = out.wants(PerformanceListener.Reading.PITCH);
    if (frame.index >= 0 && (wantsLevel || wantsPitch)) {
      long start = Math.min(frame.index * Clock.HOP, audio.end() - samples.length);
      double decibels = audio.levelDb(start, samples);
      if (wantsLevel) {
        out.level(decibels, seconds);
      }
      if (wantsPitch) {
        pitch.frame(frame, settings, decibels >= settings.gateDb());
      }
    }
  }

  /** After the last note has ended, ends the chord. */
  public void finish() {
    chords.advance(Double.POSITIVE_INFINITY);
  }
}
