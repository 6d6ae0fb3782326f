package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Windows;

/**
 * The log spectrum of Quenneville's equation 4.16, held up by a floor and freed of its envelope.
 */
final class LogSpectrum {
  // 500 Hz to each side: wide enough to span the partials of all but the highest notes.
  private static final int ENVELOPE_BINS = 128;

  private final Spectrum spectrum;
  private final double floorShare;
  private final float[] logs = new float[Spectrum.MAX_SIZE / 2];
  private final double[] sums = new double[logs.length + 1];

  LogSpectrum(MethodSetup setup) {
    spectrum = Windows.hannSpectrum(setup.shortFrame());
    floorShare =
        setup.number(
            "floor",
            0.001,
            0.00001,
            0.5,
            "magnitudes below this share of the largest count as noise in the logarithm");
  }

  /** Returns the newest frame's logarithms less their moving average. The array is reused. */
  float[] of(SampleHistory audio) {
    float[] magnitudes = spectrum.magnitudes(audio);
    double floor = floorShare * CurvePeaks.largest(magnitudes, 0, magnitudes.length);
    for (int bin = 0; bin < logs.length; bin++) {
      logs[bin] = magnitudes[bin] > floor ? (float) Math.log(magnitudes[bin] / floor) : 0;
      sums[bin + 1] = sums[bin] + logs[bin];
    }
    for (int bin = 0; bin < logs.length; bin++) {
      int from = Math.max(0, bin - ENVELOPE_BINS);
      int to = Math.min(logs.length, bin + ENVELOPE_BINS + 1);
      logs[bin] -= (float) ((sums[to] - sums[from]) / (to - from));
    }
    return logs;
  }
}
