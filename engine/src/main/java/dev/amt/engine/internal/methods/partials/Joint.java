package dev.amt.engine.internal.methods.partials;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import java.util.List;

/**
 * Tries every combination of the loudest candidates, and keeps the one whose notes are loudest and
 * smoothest. Quenneville 6.3.2, after Pertusa and Iñesta.
 */
public final class Joint implements PitchEstimator {

  private static final float GAUSSIAN_SIDE = 0.21f;
  private static final float GAUSSIAN_CENTRE = 0.58f;

  private final PartialPatterns patterns;
  private final SpectralSmoothing smoothing;
  private final double ratio;
  private final double threshold;
  private final double smoothnessPower;
  private final int[] candidates;
  private final float[] candidateLoudness;
  private final float[][] taken;
  private final float[] smoothed;
  private final int[] notes;
  private final float[] loudness;
  private final int[] bestNotes;
  private final float[] bestLoudness;
  private int candidateCount;
  private int bestCount;
  private double bestSalience;

  public Joint(MethodSetup setup) {
    patterns = new PartialPatterns(setup, true);
    smoothing = SpectralSmoothing.of(setup);
    ratio =
        setup.number(
            "ratio",
            0.2,
            0,
            1,
            "gamma: a combination falls if a note has less than this share of its loudest");
    threshold =
        setup.number(
            "threshold",
            0.2,
            0.001,
            1,
            "least loudness of a reported note, as a share of the loudest");
    smoothnessPower =
        setup.number(
            "smoothness", 1, 0, 20, "the power of the smoothness in the salience, equation 6.12");
    candidates =
        new int
            [setup.count("candidates", List.of(10), 1, 12, "F, the candidates that are combined")];
    candidateLoudness = new float[candidates.length];
    int polyphony = setup.count("polyphony", List.of(7), 1, 12, "the most notes at once");
    taken = new float[polyphony][patterns.length()];
    smoothed = new float[patterns.length()];
    notes = new int[polyphony];
    loudness = new float[polyphony];
    bestNotes = new int[polyphony];
    bestLoudness = new float[polyphony];
  }

  @Override
  public void estimate(SampleHistory audio, PitchActivations out) {
    patterns.update(audio);
    chooseCandidates();
    bestSalience = 0;
    bestCount = 0;
    combine(0, 0, 0, Float.MAX_VALUE, 0);
    float loudest = CurvePeaks.largest(bestLoudness, 0, bestCount);
    for (int i = 0; i < bestCount; i++) {
      out.addHertz(
          patterns.hertz(bestNotes[i]),
          PitchActivations.grade(bestLoudness[i] / loudest, threshold));
    }
  }

  /** Keeps the loudest candidates, from low to high. */
  private void chooseCandidates() {
    candidateCount = 0;
    for (int place = 0; place < patterns.candidateCount; place++) {
      int candidate = patterns.candidates[place];
      float sum = patterns.loudness(candidate);
      if (candidateCount == candidates.length) {
        int weakest = 0;
        for (int i = 1; i < candidateCount; i++) {
          weakest = candidateLoudness[i] < candidateLoudness[weakest] ? i : weakest;
        }
        if (sum <= candidateLoudness[weakest]) {
          continue;
        }
        candidateCount--;
        System.arraycopy(candidates, weakest + 1, candidates, weakest, candidateCount - weakest);
        System.arraycopy(
            candidateLoudness, weakest + 1, candidateLoudness, weakest, candidateCount - weakest);
      }
      candidates[candidateCount] = candidate;
      candidateLoudness[candidateCount++] = sum;
    }
  }

  /**
   * Extends a combination of {@code size} notes by each higher candidate. A note's score depends
   * only on the notes below it, so combinations that start alike share their work.
   */
  private void combine(int first, int size, double salience, float quietest, float loudest) {
    if (salience > bestSalience) {
      bestSalience = salience;
      bestCount = size;
      System.arraycopy(notes, 0, bestNotes, 0, size);
      System.arraycopy(loudness, 0, bestLoudness, 0, size);
    }
    for (int i = first; i < candidateCount && size < notes.length; i++) {
      int candidate = candidates[i];
      float sum = patterns.loudness(candidate);
      float least = Math.min(quietest, sum);
      float most = Math.max(loudest, sum);
      if (sum > 0 && least >= ratio * most) {
        patterns.read(candidate, taken[size]);
        smoothing.apply(taken[size], smoothed);
        double score = sum * Math.pow(smoothness(taken[size], smoothed), smoothnessPower);
        notes[size] = candidate;
        loudness[size] = sum;
        patterns.subtract(candidate, smoothed);
        combine(i + 1, size + 1, salience + score * score, least, most);
        patterns.restore(candidate, taken[size]);
      }
    }
  }

  /** Equations 6.4, 6.10 and 6.11, with the partials divided by the largest. */
  static double smoothness(float[] pattern, float[] smoothed) {
    float sharpness = 0;
    for (int i = 0; i < pattern.length; i++) {
      float sides = (i > 0 ? pattern[i - 1] : 0) + (i + 1 < pattern.length ? pattern[i + 1] : 0);
      sharpness += Math.abs(GAUSSIAN_CENTRE * pattern[i] + GAUSSIAN_SIDE * sides - smoothed[i]);
    }
    return 1 - sharpness / (pattern.length * CurvePeaks.largest(pattern, 0, pattern.length));
  }
}
