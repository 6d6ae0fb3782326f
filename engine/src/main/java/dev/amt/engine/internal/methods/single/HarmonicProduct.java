package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.SearchRange;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.List;

/**
 * The harmonic product spectrum: the frequency whose multiples have the largest product of
 * magnitudes. From "A Background on Automatic Music Transcription".
 */
public final class HarmonicProduct implements PitchEstimator {
  private static final Option<Integer> FRAME = Option.frame(768, 1024, 1536, 4096);
  private static final Option<Integer> HARMONICS =
      Option.count("harmonics", 6, 1, 16, "N, the number of factors in the product");
  private static final Option<Double> FLOOR =
      Option.number(
          "floor",
          0.01,
          0.00001,
          1,
          "smallest factor as a share of the largest, so that one missing partial does not erase a note");

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "hps",
          true,
          "harmonic product spectrum",
          "A Background on Automatic Music Transcription",
          List.of(FRAME, HARMONICS, FLOOR, SearchRange.LOW, SearchRange.HIGH),
          HarmonicProduct::new);

  private static final double TEN_CENTS = Math.pow(2, 1.0 / 120);
  // A pure tone gives its subharmonics the same product; this settles the tie for the tone itself.
  private static final double TIE_BREAK = 1.002;

  private final int frame;
  private final int harmonics;
  private final double floorShare;
  private final SearchRange range;
  private final Spectrum spectrum;

  private HarmonicProduct(MethodSetup setup) {
    frame = setup.get(FRAME);
    harmonics = setup.get(HARMONICS);
    floorShare = setup.get(FLOOR);
    range = SearchRange.of(setup);
    spectrum = Windows.hannSpectrum(frame);
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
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
  }

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
