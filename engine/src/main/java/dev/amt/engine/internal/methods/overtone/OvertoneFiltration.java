package dev.amt.engine.internal.methods.overtone;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import java.util.List;

/**
 * Goes up through semitone buckets, and takes the overtones of each note out of those above it,
 * while it learns what the overtones are. From "Overtone filtration techniques for music spectrum
 * analysis", section 4.
 */
public final class OvertoneFiltration implements PitchEstimator {
  private enum Approximator {
    HISTORY,
    ECHO,
    FIXED,
    NONE
  }

  private static final double TEXT_FRAMES_PER_SECOND = 32;

  private final SemitoneVolumes buckets;
  private final Approximator approximator;
  private final OvertoneVector overtones;
  private final double share;
  private final double decay;
  private final float[] working = new float[SemitoneVolumes.COUNT];
  private final float[] notes = new float[SemitoneVolumes.COUNT];
  private final int[] found = new int[SemitoneVolumes.COUNT];
  private double threshold;

  public OvertoneFiltration(MethodSetup setup) {
    int frame = setup.longFrame();
    buckets =
        new SemitoneVolumes(
            frame,
            setup.choice(
                "transform", SemitoneVolumes.Transform.FFT, "the spectrum that fills the buckets"));
    approximator =
        setup.choice(
            "approximator",
            Approximator.HISTORY,
            "the overtone vector: a mean of estimates, the last one, the initial one, or no filtering");
    int history = setup.count("history", List.of(64), 1, 2000, "n, the estimates in that mean");
    overtones = new OvertoneVector(approximator == Approximator.HISTORY ? history : 1);
    share =
        setup.number(
            "threshold", 0.3, 0.001, 1, "s, the noise threshold as a share of the loudest bucket");
    decay =
        Math.pow(
            setup.number("decay", 0.7, 0, 1, "d, what is left of the threshold after 1/32 s"),
            TEXT_FRAMES_PER_SECOND * Clock.HOP_SECONDS);
  }

  @Override
  public void estimate(SampleHistory audio, PitchActivations out) {
    float[] volumes = buckets.of(audio, out.tuningHz());
    threshold =
        Math.max(
            Math.max(share * CurvePeaks.largest(volumes, 0, volumes.length), decay * threshold),
            Float.MIN_NORMAL);
    System.arraycopy(volumes, 0, working, 0, working.length);
    int count = 0;
    for (int i = 0; i < working.length; i++) {
      out.addPitch(i + Frame.LOWEST_PITCH, PitchActivations.grade(working[i], threshold));
      notes[i] = working[i] < threshold ? 0 : working[i];
      if (notes[i] > 0 && approximator != Approximator.NONE) {
        found[count++] = i;
        overtones.subtract(working, i, notes[i]);
      }
    }
    if (count > 0 && approximator != Approximator.FIXED) {
      overtones.learn(volumes, notes, found, count);
    }
  }
}
