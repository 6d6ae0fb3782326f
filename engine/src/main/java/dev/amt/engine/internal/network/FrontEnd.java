package dev.amt.engine.internal.network;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.dsp.TuningEstimator;
import java.util.OptionalDouble;

/**
 * What the network sees: three log-frequency spectra, from fine in pitch to fine in time, each
 * compressed against the recent peak level. Every window ends at the newest sample.
 *
 * <p>Training takes its features from this class, so a change here needs new weights.
 */
public final class FrontEnd {
  /** The number of spectra. */
  public static final int PLANES = 3;

  /** The bins of each spectrum. */
  public static final int BINS = 300;

  /** The values of one frame: the spectra one after the other. */
  public static final int FEATURES = PLANES * BINS;

  static final int BINS_PER_SEMITONE = 3;
  static final int LOWEST_PITCH = 20;

  // For each spectrum: the window's length, the length of its fall, and the size of the FFT.
  private static final int[][] RESOLUTIONS = {
    {3072, 1024, 4096}, {1280, 320, 2048}, {448, 96, 1024}
  };
  private static final float LEVEL_DECAY = 0.996f;
  // A level above full scale comes from a damaged sample, and must not deafen what follows.
  private static final float OVERLOAD_DECAY = 0.7f;
  private static final float LEAST_LEVEL = 4e-5f;
  private static final float KNEE = 0.002f;
  private static final int ONE = Float.floatToRawIntBits(1);
  private static final int DROPPED_BITS = 15;
  private static final float[] LOGARITHMS = logarithms();

  private final Spectrum[] spectra = new Spectrum[PLANES];
  private final PitchFilters[] filters = new PitchFilters[PLANES];
  private final TuningEstimator estimator = new TuningEstimator();
  private OptionalDouble fixedTuningHz;
  private double filterTuningHz = Double.NaN;
  private float level = LEAST_LEVEL;

  /** Makes a front end with a fixed frequency of A4, or one that follows the audio. */
  public FrontEnd(OptionalDouble tuningHz) {
    fixedTuningHz = tuningHz;
    for (int plane = 0; plane < PLANES; plane++) {
      int[] resolution = RESOLUTIONS[plane];
      spectra[plane] = new Spectrum(Spectrum.window(resolution[0], resolution[1]), resolution[2]);
      filters[plane] = new PitchFilters(resolution[2], LOWEST_PITCH, BINS_PER_SEMITONE, BINS);
    }
  }

  /** Writes the {@link #FEATURES} of the newest samples: 0 for silence, about 2 at the level. */
  public void features(SampleHistory audio, float[] out) {
    retune();
    for (int plane = 0; plane < PLANES; plane++) {
      float[] magnitudes = spectra[plane].magnitudes(audio);
      filters[plane].apply(magnitudes, out, plane * BINS);
      if (plane == 0 && fixedTuningHz.isEmpty()) {
        estimator.add(magnitudes, spectra[0].binHz());
      }
    }
    float peak = Math.max((level > 1 ? OVERLOAD_DECAY : LEVEL_DECAY) * level, LEAST_LEVEL);
    for (int i = FEATURES - BINS; i < FEATURES; i++) {
      peak = out[i] > peak ? out[i] : peak;
    }
    level = peak;
    float scale = 1 / (KNEE * level);
    for (int i = 0; i < FEATURES; i++) {
      int index = (Float.floatToRawIntBits(1 + out[i] * scale) - ONE) >> DROPPED_BITS;
      out[i] = LOGARITHMS[Math.min(index, LOGARITHMS.length - 1)];
    }
  }

  /** Returns the magnitude that a feature stands for, as a share of the level. */
  static double relativeMagnitude(float feature) {
    return KNEE * (Math.exp(3 * feature) - 1);
  }

  /** Returns the level that the latest features refer to, in dB below full scale. */
  public float levelDb() {
    return (float) (20 * Math.log10(level));
  }

  /** Returns the frequency of A4, as fixed or found. */
  double tuningHz() {
    return fixedTuningHz.isPresent() ? fixedTuningHz.getAsDouble() : estimator.tuningHz();
  }

  void fixTuning(OptionalDouble tuningHz) {
    fixedTuningHz = tuningHz;
  }

  private void retune() {
    double wanted = tuningHz();
    // The network is at ease a few cents off, and moving the filters costs about ten frames.
    if (!(Math.abs(Pitches.pitch(wanted) - Pitches.pitch(filterTuningHz)) < 0.04)) {
      filterTuningHz = wanted;
      for (PitchFilters filter : filters) {
        filter.tune(wanted);
      }
    }
  }

  /** Tabulates log(x) / 3 from 1 to 1024, by the leading bits of x. */
  private static float[] logarithms() {
    float[] table = new float[(Float.floatToRawIntBits(1024) - ONE) >> DROPPED_BITS];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) (Math.log(Float.intBitsToFloat(ONE + (i << DROPPED_BITS))) / 3);
    }
    return table;
  }
}
