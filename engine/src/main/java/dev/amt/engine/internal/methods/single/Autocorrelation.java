package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.SearchRange;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.List;

/** The strongest peak of the short-time autocorrelation. Quenneville 5.2.1, after Rabiner. */
public final class Autocorrelation implements PitchEstimator {
  private static final Option<Integer> FRAME = Option.frame(768, 1024, 1536, 3072);
  private static final Option<Double> LAG_WEIGHT = PeakPicker.lagWeight(0.05);
  private static final Option<Double> THRESHOLD =
      Option.number(
          "threshold", 0.4, 0.01, 1, "least height of the peak, as a share of the frame's energy");

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "acf",
          true,
          "autocorrelation",
          Method.QUENNEVILLE + "5.2.1",
          List.of(FRAME, LAG_WEIGHT, THRESHOLD, SearchRange.LOW, SearchRange.HIGH),
          Autocorrelation::new);

  private final int frame;
  private final double threshold;
  private final Spectrum spectrum;
  private final PeakPicker picker;
  private final LagTransform transform = new LagTransform();
  private final float[] power = new float[Spectrum.MAX_SIZE / 2];

  private Autocorrelation(MethodSetup setup) {
    frame = setup.get(FRAME);
    threshold = setup.get(THRESHOLD);
    spectrum = Windows.hannSpectrum(frame);
    SearchRange range = SearchRange.of(setup);
    picker =
        new PeakPicker(
            Clock.RATE / range.highHz(), Clock.RATE / range.lowHz(), setup.get(LAG_WEIGHT));
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    float[] magnitudes = spectrum.magnitudes(audio);
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = magnitudes[bin] * magnitudes[bin];
    }
    // The inverse transform of the power spectrum is the sum of equation 5.2.
    float[] correlation = transform.inverse(power);
    if (picker.pick(correlation)) {
      out.addHertz(
          Clock.RATE / picker.lag(),
          KeyEvidence.grade(picker.height() / correlation[0], threshold));
    }
  }

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
