package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.List;

/** The methods that take the strongest peak of a function of lag. */
public final class LagMethods {
  private LagMethods() {}

  /** The short-time autocorrelation. Quenneville 5.2.1, after Rabiner. */
  public static PitchEstimator autocorrelation(MethodSetup setup) {
    Spectrum spectrum = Windows.hannSpectrum(setup.frame(List.of(768, 1024, 1536), 256, 3072));
    PeakPicker picker = new PeakPicker(setup, 0.05, hertz -> Clock.RATE / hertz);
    double threshold =
        setup.number(
            "threshold",
            0.4,
            0.01,
            1,
            "least height of the peak, as a share of the frame's energy");
    LagTransform transform = new LagTransform();
    return (audio, out) -> {
      float[] power = spectrum.magnitudes(audio);
      for (int bin = 0; bin < power.length; bin++) {
        power[bin] *= power[bin];
      }
      // The inverse transform of the power spectrum is the sum of equation 5.2.
      float[] correlation = transform.inverse(power);
      if (picker.pick(correlation)) {
        out.addHertz(
            Clock.RATE / picker.lag,
            PitchActivations.grade(picker.height / correlation[0], threshold));
      }
    };
  }

  /** The spectrum of the log spectrum. Quenneville 5.3.1, after Noll. */
  public static PitchEstimator cepstrum(MethodSetup setup) {
    LogSpectrum logs = new LogSpectrum(setup);
    PeakPicker picker = new PeakPicker(setup, 0.1, hertz -> Clock.RATE / hertz);
    LagTransform transform = new LagTransform();
    return (audio, out) -> {
      if (picker.pick(transform.inverse(logs.of(audio)))) {
        out.addHertz(Clock.RATE / picker.lag, 1);
      }
    };
  }

  /**
   * The autocorrelation of the log spectrum, whose strongest peak is the spacing of the partials.
   * Quenneville 5.3.2, after Kunieda and others.
   */
  public static PitchEstimator aclos(MethodSetup setup) {
    LogSpectrum logs = new LogSpectrum(setup);
    PeakPicker picker = new PeakPicker(setup, 0.4, hertz -> hertz / Windows.BIN_HZ);
    LagTransform transform = new LagTransform();
    return (audio, out) -> {
      if (picker.pick(transform.autocorrelation(logs.of(audio)))) {
        out.addHertz(picker.lag * Windows.BIN_HZ, 1);
      }
    };
  }
}
