package dev.amt.engine.internal.methods.klapuri;

/** Klapuri's equations 4, 5 and 8: from whitened spectrum and noise floor to salience. */
public final class SalienceModel {
  private static final int[][] COPY_FROM = new int[PeriodCandidates.COPIES][PeriodCandidates.COUNT];
  private static final int[][] COPY_TO = new int[PeriodCandidates.COPIES][PeriodCandidates.COUNT];

  static {
    for (int copy = 0; copy < PeriodCandidates.COPIES; copy++) {
      for (int point = 0; point < PeriodCandidates.COUNT; point++) {
        COPY_FROM[copy][point] = PeriodCandidates.copyFrom(copy, point) + PeriodCandidates.MARGIN;
        COPY_TO[copy][point] = PeriodCandidates.copyTo(copy, point) + PeriodCandidates.MARGIN;
      }
    }
  }

  private final float[][] responses = new float[HarmonicWeights.SPECTRA][Whitener.BINS];
  private final float[][] gains = new float[HarmonicWeights.SALIENCES][PeriodCandidates.COUNT];
  private final float[] combined = new float[Whitener.BINS];
  private final double[] rawSums = new double[HarmonicSums.POINTS + 1];
  private final HarmonicSums harmonicSums = new HarmonicSums();
  private final float[] salience = new float[PeriodCandidates.COUNT];

  /** Makes the model with these parameters. */
  public SalienceModel(HarmonicWeights weights) {
    for (int column = 0; column < HarmonicWeights.SPECTRA; column++) {
      for (int bin = 0; bin < Whitener.BINS; bin++) {
        responses[column][bin] = (float) weights.response(column, bin);
      }
    }
    for (int column = 0; column < HarmonicWeights.SALIENCES; column++) {
      for (int point = 0; point < PeriodCandidates.COUNT; point++) {
        gains[column][point] = (float) weights.gain(column, point);
      }
    }
  }

  /** Returns s for each of the {@link PeriodCandidates}. The array is reused. */
  public float[] salience(float[] whitened, float[] noise) {
    for (int bin = 0; bin < combined.length; bin++) {
      combined[bin] =
          responses[0][bin] * whitened[bin] + responses[1][bin] * noise[bin] + responses[2][bin];
    }
    harmonicSums.accumulate(combined, rawSums);
    System.arraycopy(gains[PeriodCandidates.COPIES], 0, salience, 0, salience.length);
    for (int copy = 0; copy < PeriodCandidates.COPIES; copy++) {
      for (int point = 0; point < salience.length; point++) {
        salience[point] += gains[copy][point] * copy(copy, point);
      }
    }
    return salience;
  }

  /** Returns an element of R for the latest spectrum. */
  public float copy(int copy, int point) {
    int from = COPY_FROM[copy][point];
    int to = COPY_TO[copy][point];
    return (float) (rawSums[to] - rawSums[from]) / (to - from);
  }

  /** Returns the bin that stands for a harmonic in the latest spectrum; 0 if it is too high. */
  public int strongestBin(int point, int harmonic) {
    return HarmonicSums.strongestBin(combined, point + PeriodCandidates.MARGIN, harmonic);
  }
}
