package dev.amt.engine.internal.methods;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.onset.OnsetDetector;
import dev.amt.engine.internal.stream.Analyzer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Joins a published method's pitches with the shared onsets and loudness into frames. */
final class EstimatorAnalyzer implements Analyzer {
  /** Loudness thresholding (Quenneville 3.2.2): the share of the recent level that is audible. */
  private static final double AUDIBLE = 0.04;

  private final PitchEstimator estimator;
  private final OnsetDetector onsets;
  private final PitchActivations activations = new PitchActivations();
  private final int pitchDelay;
  private final int delay;
  private final ModelOutputs outputs;
  private final ActivationFrame result;
  // The sources lag by different amounts, so a frame waits here until all have filled it.
  private final Frame[] waiting;
  private final float[][] audible;
  private final TuningFollower follower = new TuningFollower();
  private OptionalDouble fixedTuningHz;
  private long hops;

  EstimatorAnalyzer(MethodSetup setup, PitchEstimator estimator) {
    this.estimator = estimator;
    onsets = new OnsetDetector(setup, estimator::partialRatios);
    pitchDelay = (setup.delaySamples() + Clock.HOP / 2) / Clock.HOP + estimator.lookAhead();
    delay = Math.max(pitchDelay, onsets.delayFrames());
    outputs = new ModelOutputs(List.of(Part.INSTRUMENT), Frame.KEYS, false, delay);
    result = new ActivationFrame(outputs);
    waiting = new Frame[delay + 1];
    audible = new float[waiting.length][Frame.KEYS];
    Arrays.setAll(waiting, i -> new Frame());
    fixedTuningHz = fixedTuning(setup.settings(), estimator);
  }

  @Override
  public void hop(SampleHistory audio, Consumer<ActivationFrame> out) {
    hops++;
    double tuningHz =
        fixedTuningHz.isPresent() ? fixedTuningHz.getAsDouble() : follower.follow(audio);
    onsets.hop(audio, tuningHz);
    activations.reset(tuningHz);
    estimator.estimate(audio, activations);
    Frame pitches = back(pitchDelay);
    Frame starts = back(onsets.delayFrames());
    for (int key = 0; key < Frame.KEYS; key++) {
      audible[slot(onsets.levelDelayFrames())][key] =
          onsets.isPitched() ? PitchActivations.grade(onsets.relativeAmplitude(key), AUDIBLE) : 0;
      pitches.sounding[key] = activations.get(key);
      starts.onset[key] = onsets.onset(key);
      starts.loudnessDb[key] = (float) (20 * Math.log10(onsets.amplitude(key) + 1e-6));
    }
    Frame frame = back(delay);
    for (int key = 0; key < Frame.KEYS; key++) {
      frame.sounding[key] = Math.min(frame.sounding[key], audible[slot(delay)][key]);
    }
    frame.index = hops - delay;
    frame.tuningHz = tuningHz;
    frame.copyTo(result.first());
    out.accept(result);
  }

  @Override
  public ModelOutputs outputs() {
    return outputs;
  }

  @Override
  public void update(Settings settings) {
    fixedTuningHz = fixedTuning(settings, estimator);
  }

  private static OptionalDouble fixedTuning(Settings settings, PitchEstimator estimator) {
    return settings.tuningHz().isPresent() ? settings.tuningHz() : estimator.knownTuningHz();
  }

  private Frame back(int frames) {
    return waiting[slot(frames)];
  }

  private int slot(int framesBack) {
    return Math.floorMod(hops - framesBack, waiting.length);
  }
}
