package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.SearchRange;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.List;

/**
 * The harmonic product spectrum: the frequency whose multiples have the largest product of
 * magnitudes. From "A Background on Automatic Music Transcription".
 */
public final class HarmonicProduct {

  private static final double TEN_CENTS = Math.pow(2, 1.0 / 120);
  // A pure tone gives its subharmonics the same product; this settles the tie for the tone itself.
  private static final double TIE_BREAK = 1.002;

  private HarmonicProduct() {}

  public static PitchEstimator create(MethodSetup setup) {
    Spectrum spectrum = Windows.hannSpectrum(setup.shortFrame());
    int harmonics =
        setup.count("harmonics", List.of(6), 1, 16, "N, the number of factors in the product");
    double floorShare =
        setup.number(
            "floor",
            0.01,
            0.00001,
            1,
            "smallest factor as a share of the largest, so that one missing partial does not erase a note");
    SearchRange range = SearchRange.of(setup);
    return (audio, out) -> {
      float[] magnitudes = spectrum.magnitudes(audio);
      double floor = floorShare * CurvePeaks.largest(magnitudes, 0, magnitudes.length);
      double best = 0;
      double bestHz = 0;
      double preference = 1;
      for (double hertz = range.lowHz(); hertz <= range.highHz(); hertz *= TEN_CENTS) {
        double bin = hertz / spectrum.binHz();
        double product = preference;
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
          int at = (int) (harmonic * bin + 0.5);
          product *= at < magnitudes.length && magnitudes[at] > floor ? magnitudes[at] : floor;
        }
        if (product > best) {
          best = product;
          bestHz = hertz;
        }
        preference *= TIE_BREAK;
      }
      out.addHertz(bestHz, 1);
    };
  }
}
