package dev.amt.engine.internal.methods.overtone;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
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

  private static final Option<Integer> FRAME = Option.frame(1024, 1536, 2048, 4096);
  private static final Option<SemitoneVolumes.Transform> TRANSFORM =
      Option.choice(
          "transform", SemitoneVolumes.Transform.FFT, "the spectrum that fills the buckets");
  private static final Option<Approximator> APPROXIMATOR =
      Option.choice(
          "approximator",
          Approximator.HISTORY,
          "the overtone vector: a mean of estimates, the last one, the initial one, or no filtering");
  private static final Option<Integer> HISTORY =
      Option.count("history", 64, 1, 2000, "n, the estimates in that mean");
  private static final Option<Double> THRESHOLD =
      Option.number(
          "threshold", 0.3, 0.001, 1, "s, the noise threshold as a share of the loudest bucket");
  private static final Option<Double> DECAY =
      Option.number("decay", 0.7, 0, 1, "d, what is left of the threshold after 1/32 s");

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "overtone",
          false,
          "subtracts learned overtones from semitone buckets, bottom up",
          "Overtone filtration techniques for music spectrum analysis (COMP4121), section 4",
          List.of(FRAME, TRANSFORM, APPROXIMATOR, HISTORY, THRESHOLD, DECAY),
          OvertoneFiltration::new);

  private static final double TEXT_FRAMES_PER_SECOND = 32;

  private final int frame;
  private final SemitoneVolumes buckets;
  private final Approximator approximator;
  private final OvertoneVector overtones;
  private final double share;
  private final double decay;
  private final float[] working = new float[SemitoneVolumes.COUNT];
  private final float[] notes = new float[SemitoneVolumes.COUNT];
  private final int[] found = new int[SemitoneVolumes.COUNT];
  private double threshold;

  private OvertoneFiltration(MethodSetup setup) {
    frame = setup.get(FRAME);
    buckets = new SemitoneVolumes(frame, setup.get(TRANSFORM));
    approximator = setup.get(APPROXIMATOR);
    int history = setup.get(HISTORY);
    overtones = new OvertoneVector(approximator == Approximator.HISTORY ? history : 1);
    share = setup.get(THRESHOLD);
    decay = Math.pow(setup.get(DECAY), TEXT_FRAMES_PER_SECOND * Clock.HOP_SECONDS);
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    float[] volumes = buckets.of(audio, out.tuningHz());
    threshold =
        Math.max(
            Math.max(share * CurvePeaks.largest(volumes, 0, volumes.length), decay * threshold),
            Float.MIN_NORMAL);
    System.arraycopy(volumes, 0, working, 0, working.length);
    int count = 0;
    for (int i = 0; i < working.length; i++) {
      out.addPitch(i + Frame.LOWEST_PITCH, KeyEvidence.grade(working[i], threshold));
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

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
