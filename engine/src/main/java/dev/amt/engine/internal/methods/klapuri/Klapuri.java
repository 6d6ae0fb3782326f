package dev.amt.engine.internal.methods.klapuri;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import java.util.List;

/**
 * The peaks of a pitch salience whose weights were learned to suppress multiples and submultiples.
 * A. Klapuri, "A Method for Visualizing the Pitch Content of Polyphonic Music Signals", section 2.
 */
public final class Klapuri implements PitchEstimator {
  private static final Option<Integer> FRAME =
      Option.countByLatency(
          "frame",
          HarmonicWeights.FRAMES,
          1024,
          2048,
          "window length in samples at 16 kHz; the weights learned for the nearest default serve");
  private static final Option<Double> WHITENING =
      Option.number(
          "whitening",
          Whitener.STANDARD_WHITENING,
          0,
          1,
          "nu: 0 flattens the spectrum, 1 leaves it; the weights were learned at the default");
  private static final Option<Double> THRESHOLD =
      Option.number("threshold", 0.3, 0.01, 2, "T0, the least salience of a note");

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "klapuri",
          false,
          "peaks of a learned pitch salience",
          "A. Klapuri, A Method for Visualizing the Pitch Content of Polyphonic Music Signals, section 2",
          List.of(FRAME, WHITENING, THRESHOLD),
          Klapuri::new);

  private final int frame;
  private final double threshold;
  private final Whitener whitener;
  private final SalienceModel model;
  private final float[] silence = new float[PeriodCandidates.COUNT];

  /** Makes an estimator with the given options. */
  public Klapuri(MethodSetup setup) {
    frame = setup.get(FRAME);
    threshold = setup.get(THRESHOLD);
    whitener = new Whitener(frame, setup.get(WHITENING));
    int nearest = HarmonicWeights.FRAMES.get(0);
    for (int learned : HarmonicWeights.FRAMES) {
      nearest = Math.abs(learned - frame) < Math.abs(nearest - frame) ? learned : nearest;
    }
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
  public void estimate(SampleHistory audio, KeyEvidence out) {
    float[] salience = salience(audio);
    for (int point = 1; point < salience.length - 1; point++) {
      if (salience[point] > threshold / 8 && isSummit(salience, point)) {
        out.addHertz(
            Pitches.hertz(PeriodCandidates.pitch(CurvePeaks.peakPlace(salience, point))),
            KeyEvidence.grade(salience[point], threshold));
      }
    }
  }

  /** Returns whether an inner point is the highest within half a semitone, and no mere ripple. */
  public static boolean isSummit(float[] salience, int point) {
    int reach = PeriodCandidates.STEPS / 2;
    if (!CurvePeaks.isPeak(salience, point)) {
      return false;
    }
    for (int other = Math.max(0, point - reach);
        other <= Math.min(salience.length - 1, point + reach);
        other++) {
      if (salience[other] > salience[point]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
