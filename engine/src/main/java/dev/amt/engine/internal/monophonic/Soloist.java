package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.tracking.Contour;
import dev.amt.engine.internal.tracking.Thresholds;

/** A player or a singer alone, whose waveform gives the exact pitch and the level. */
final class Soloist implements Lead {
  private static final float CLEAR = 0.35f;

  private final Thresholds thresholds;
  private final SampleHistory audio;
  private final Contour contour;
  private final SungSteps steps = new SungSteps();
  private final float[] samples = new float[2 * Clock.HOP];

  Soloist(Thresholds thresholds, SampleHistory audio) {
    this.thresholds = thresholds;
    this.audio = audio;
    contour = new Contour(new PitchMeter(), audio);
  }

  @Override
  public void weigh(ActivationFrame all, float[] sounding) {
    System.arraycopy(all.of(Part.INSTRUMENT).sounding, 0, sounding, 0, Frame.KEYS);
  }

  @Override
  public boolean isSung() {
    return thresholds.isSung();
  }

  @Override
  public void start() {
    contour.start();
  }

  @Override
  public double pitch(Frame frame, int key) {
    return contour.follow(frame, key, Contour.ALONE) - Pitches.detuning(frame.tuningHz);
  }

  @Override
  public double step(Frame frame, int key) {
    return isSung() ? steps.frame(frame, key) : Double.NaN;
  }

  @Override
  public boolean isFading(Frame frame, int key) {
    return frame.soundingNear(key) < CLEAR;
  }

  @Override
  public double levelDb(Frame frame) {
    return audio.levelDb((frame.index - 1) * Clock.HOP, samples);
  }
}
