package dev.amt.engine.internal.methods.partials;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.SearchRange;
import dev.amt.engine.internal.methods.common.SpectralPeaks;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.Arrays;
import java.util.List;

/**
 * The spectral peaks of a frame, and for each one that may be a fundamental the peaks that are its
 * partials (Quenneville 5.3.3). A candidate is known by the number of its own peak.
 */
final class PartialPatterns {
  /** Whether equation 4.17 is applied to the peaks. */
  enum Warping {
    ON,
    OFF
  }

  // Stands for a partial that has no peak; its amplitude is always 0.
  private static final int MISSING = SpectralPeaks.CAPACITY;

  private final double floor;
  private final double marginHz;
  private final boolean warped;
  private final SearchRange range;
  private final Spectrum spectrum;
  private final SpectralPeaks peaks = new SpectralPeaks();
  private final double[] multiples;
  private final int[][] partials;
  private final float[] amplitudes = new float[SpectralPeaks.CAPACITY + 1];

  // Those of this frame, from low to high.
  final int[] candidates = new int[SpectralPeaks.CAPACITY];
  int candidateCount;

  /** Reads its options, whose best defaults differ for the methods that find several notes. */
  PartialPatterns(MethodSetup setup, boolean polyphonic) {
    spectrum = Windows.hannSpectrum(polyphonic ? setup.longFrame() : setup.shortFrame());
    floor =
        setup.number(
            "floor",
            polyphonic ? 0.1 : 0.05,
            0.0001,
            1,
            "mu, the least peak as a share of the largest");
    marginHz =
        setup.number(
            "margin-hz",
            polyphonic ? 11 : 25,
            0,
            100,
            "f_r, how far a partial may lie from its place");
    multiples =
        new double
            [setup.count(
                "partials", List.of(polyphonic ? 7 : 10), 1, 20, "H, the length of a pattern")];
    warped = setup.choice("warping", Warping.OFF, "magnitude warping, equation 4.17") == Warping.ON;
    double beta =
        setup.number(
            "inharmonicity", 0, 0, 0.01, "beta, which stretches the partials as in equation 5.9");
    range = SearchRange.of(setup);
    Arrays.setAll(multiples, i -> (i + 1) * Math.sqrt(1 + i * (i + 2) * beta));
    partials = new int[SpectralPeaks.CAPACITY][multiples.length];
  }

  /** Analyses the newest frame. */
  void update(SampleHistory audio) {
    float[] magnitudes = spectrum.magnitudes(audio);
    peaks.find(magnitudes, spectrum.binHz(), floor);
    double scale = warped ? warpingScale(magnitudes) : 1;
    candidateCount = 0;
    for (int peak = 0; peak < peaks.count(); peak++) {
      amplitudes[peak] =
          warped ? (float) Math.log1p(peaks.amplitude(peak) / scale) : peaks.amplitude(peak);
      if (range.contains(peaks.hertz(peak))) {
        candidates[candidateCount++] = peak;
        findPartials(peak);
      }
    }
  }

  double hertz(int candidate) {
    return peaks.hertz(candidate);
  }

  /** Returns H. */
  int length() {
    return multiples.length;
  }

  /** Returns the sum of what is left of a candidate's partials: equation 5.12. */
  float loudness(int candidate) {
    float sum = 0;
    for (int peak : partials[candidate]) {
      sum += amplitudes[peak];
    }
    return amplitudes[candidate] > 0 ? sum : 0;
  }

  /** Returns the loudest candidate, or -1 if nothing is left. */
  int loudest() {
    int best = -1;
    float most = 0;
    for (int place = 0; place < candidateCount; place++) {
      float loudness = loudness(candidates[place]);
      if (loudness > most) {
        most = loudness;
        best = candidates[place];
      }
    }
    return best;
  }

  /** Copies what is left of a candidate's partials: equation 5.11. */
  void read(int candidate, float[] pattern) {
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = amplitudes[partials[candidate][i]];
    }
  }

  /** Takes a pattern that is no larger than what is left out of the peaks. */
  void subtract(int candidate, float[] pattern) {
    for (int i = 0; i < pattern.length; i++) {
      amplitudes[partials[candidate][i]] -= pattern[i];
    }
  }

  /** Puts back what {@link #read} gave before a subtraction. */
  void restore(int candidate, float[] pattern) {
    for (int i = 0; i < pattern.length; i++) {
      amplitudes[partials[candidate][i]] = pattern[i];
    }
  }

  private void findPartials(int candidate) {
    double fundamental = peaks.hertz(candidate);
    // A margin as wide as the spacing of a low note's partials would let it claim every peak.
    double margin = Math.min(marginHz, fundamental / 8);
    int[] found = partials[candidate];
    found[0] = candidate;
    int peak = candidate + 1;
    for (int i = 1; i < multiples.length; i++) {
      double place = multiples[i] * fundamental;
      found[i] = MISSING;
      for (; peak < peaks.count() && peaks.hertz(peak) <= place + margin; peak++) {
        if (peaks.hertz(peak) >= place - margin
            && (found[i] == MISSING || peaks.amplitude(peak) > peaks.amplitude(found[i]))) {
          found[i] = peak;
        }
      }
    }
  }

  /** Returns g of equation 4.18, from every eighth bin. */
  private static double warpingScale(float[] magnitudes) {
    double sum = 0;
    int count = 0;
    for (int bin = 8; bin < magnitudes.length * 3 / 4; bin += 8) {
      sum += Math.cbrt(magnitudes[bin]);
      count++;
    }
    return Math.pow(sum / count, 3) + Float.MIN_NORMAL;
  }
}
