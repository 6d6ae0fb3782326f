package dev.amt.engine.internal.methods.klapuri;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import java.util.Collections;
import java.util.Comparator;

/**
 * The peaks of a pitch salience whose weights were learned to suppress multiples and submultiples.
 * A. Klapuri, "A Method for Visualizing the Pitch Content of Polyphonic Music Signals", section 2.
 */
public final class Klapuri implements PitchEstimator {

  private final double threshold;
  private final Whitener whitener;
  private final SalienceModel model;
  private final float[] silence = new float[PeriodCandidates.COUNT];

  /** Makes an estimator with the given options. */
  public Klapuri(MethodSetup setup) {
    int frame = setup.frame(HarmonicWeights.FRAMES, 1024, 2048);
    threshold = setup.number("threshold", 0.3, 0.01, 2, "T0, the least salience of a note");
    whitener =
        new Whitener(
            frame,
            setup.number(
                "whitening",
                Whitener.STANDARD_WHITENING,
                0,
                1,
                "nu: 0 flattens the spectrum, 1 leaves it; the weights were learned at the default"));
    // The weights that were learned for the nearest length serve.
    int nearest =
        Collections.min(
            HarmonicWeights.FRAMES, Comparator.comparingInt(learned -> Math.abs(learned - frame)));
    model = new SalienceModel(HarmonicWeights.shipped(nearest));
  }

  /**
   * Returns the newest frame's salience at each of the {@link PeriodCandidates}. The array is
   * reused.
   */
  public float[] salience(SampleHistory audio) {
    return whitener.update(audio) ? model.salience(whitener.whitened(), whitener.noise()) : silence;
  }

  /** Returns the level of that frame. */
  public double levelDb() {
    return whitener.levelDb();
  }

  @Override
  public void estimate(SampleHistory audio, PitchActivations out) {
    float[] salience = salience(audio);
    for (int point = 1; point < salience.length - 1; point++) {
      if (salience[point] > threshold / 8 && isSummit(salience, point)) {
        out.addHertz(
            Pitches.hertz(PeriodCandidates.pitch(CurvePeaks.peakPlace(salience, point))),
            PitchActivations.grade(salience[point], threshold));
      }
    }
  }

  /** Returns whether an inner point is the highest within half a semitone, and no mere ripple. */
  public static boolean isSummit(float[] salience, int point) {
    int reach = PeriodCandidates.STEPS / 2;
    int to = Math.min(salience.length, point + reach + 1);
    boolean summit = CurvePeaks.isPeak(salience, point);
    for (int other = Math.max(0, point - reach); summit && other < to; other++) {
      summit = salience[other] <= salience[point];
    }
    return summit;
  }
}
