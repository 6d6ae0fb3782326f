package dev.amt.engine.internal.methods.geometric;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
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

  private final int discardAt;
  private final double threshold;
  private final ConstantQ transform;
  private final double alpha;
  private final boolean[] heard = new boolean[SemitoneCells.COUNT];
  private final boolean[] found = new boolean[SemitoneCells.COUNT];

  /** Makes an estimator with the given options. */
  public Geometric(MethodSetup setup) {
    int frame = setup.longFrame();
    int explained =
        setup.count(
            "discard-at",
            List.of(SemitoneCells.DISCARD_AT),
            1,
            4,
            "explained cells at which counting discards a tone");
    discardAt =
        setup.choice(
                    "algorithm",
                    Algorithm.COUNTING,
                    "discard the tones that lower notes explain, or take every shape")
                == Algorithm.NAIVE
            ? SemitoneCells.NEVER_DISCARD
            : explained;
    threshold =
        setup.number(
            "threshold",
            0.15,
            0.001,
            1,
            "least amplitude of a fundamental, as a share of the loudest one's");
    transform =
        new ConstantQ(
            frame, setup.number("periods", 34, 8, 70, "Q, the periods of a tone in its window"));
    alpha =
        setup.number(
            "alpha", 0.1, 0.001, 20, "the least audible amplitude as a multiple of the mean");
  }

  /** Returns the amplitude of each cell in the newest frame. The array is reused. */
  public float[] amplitudes(SampleHistory audio, double tuningHz) {
    return transform.of(audio, tuningHz);
  }

  @Override
  public void estimate(SampleHistory audio, PitchActivations out) {
    float[] amplitudes = amplitudes(audio, out.tuningHz());
    SemitoneCells.findAudible(amplitudes, alpha, heard);
    SemitoneCells.findFundamentals(heard, SemitoneCells.AUDIBLE_CELLS, discardAt, found);
    float loudest = 0;
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      loudest = found[cell] ? Math.max(loudest, amplitudes[cell]) : loudest;
    }
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      if (found[cell]) {
        out.addPitch(
            cell + SemitoneCells.LOWEST_PITCH,
            PitchActivations.grade(amplitudes[cell] / loudest, threshold));
      }
    }
  }
}
