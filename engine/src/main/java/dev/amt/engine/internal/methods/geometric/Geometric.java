package dev.amt.engine.internal.methods.geometric;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import java.util.List;

/**
 * Lays a constant-Q spectrum on the grid of fifths by octaves, and takes the tones that show a
 * whole turnstile or gamma shape. Goodman 5.2 and 5.3.
 */
public final class Geometric implements PitchEstimator {
  private enum Algorithm {
    COUNTING,
    NAIVE
  }

  private static final Option<Integer> FRAME = Option.frame(1024, 1536, 2048, 4096);
  private static final Option<Algorithm> ALGORITHM =
      Option.choice(
          "algorithm",
          Algorithm.COUNTING,
          "discard the tones that lower notes explain, or take every shape");
  private static final Option<Integer> DISCARD_AT =
      Option.count(
          "discard-at",
          SemitoneCells.DISCARD_AT,
          1,
          4,
          "explained cells at which counting discards a tone");
  private static final Option<Double> ALPHA =
      Option.number(
          "alpha", 0.1, 0.001, 20, "the least audible amplitude as a multiple of the mean");
  private static final Option<Double> PERIODS =
      Option.number("periods", 34, 8, 70, "Q, the periods of a tone in its window");
  private static final Option<Double> THRESHOLD =
      Option.number(
          "threshold",
          0.15,
          0.001,
          1,
          "least amplitude of a fundamental, as a share of the loudest one's");

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "geometric",
          false,
          "finds the shapes of notes on a grid of fifths by octaves",
          "T. A. Goodman, Geometric Approaches to the Pitch Estimation of Acoustic Musical Signals, chapters 4 and 5",
          List.of(FRAME, ALGORITHM, DISCARD_AT, ALPHA, PERIODS, THRESHOLD),
          Geometric::new);

  private final int frame;
  private final int discardAt;
  private final double threshold;
  private final ConstantQ transform;
  private final ShapeAmplitudes shapes;
  private final boolean[] found = new boolean[SemitoneCells.COUNT];

  /** Makes an estimator with the given options. */
  public Geometric(MethodSetup setup) {
    frame = setup.get(FRAME);
    int explained = setup.get(DISCARD_AT);
    discardAt = setup.get(ALGORITHM) == Algorithm.NAIVE ? SemitoneCells.NEVER_DISCARD : explained;
    threshold = setup.get(THRESHOLD);
    transform = new ConstantQ(frame, setup.get(PERIODS));
    shapes = new ShapeAmplitudes(setup.get(ALPHA));
  }

  /** Returns the amplitude of each cell in the newest frame. The array is reused. */
  public float[] amplitudes(SampleHistory audio, double tuningHz) {
    return transform.of(audio, tuningHz);
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    float[] amplitudes = amplitudes(audio, out.tuningHz());
    shapes.fundamentals(amplitudes, discardAt, found);
    float loudest = 0;
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      loudest = found[cell] ? Math.max(loudest, amplitudes[cell]) : loudest;
    }
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      if (found[cell]) {
        out.addPitch(
            cell + SemitoneCells.LOWEST_PITCH,
            KeyEvidence.grade(amplitudes[cell] / loudest, threshold));
      }
    }
  }

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
