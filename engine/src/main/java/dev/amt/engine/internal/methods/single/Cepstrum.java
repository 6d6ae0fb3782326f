package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.SearchRange;
import java.util.List;

/** The strongest peak of the spectrum of the log spectrum. Quenneville 5.3.1, after Noll. */
public final class Cepstrum implements PitchEstimator {
  private static final Option<Integer> FRAME = Option.frame(768, 1024, 1536, 4096);
  private static final Option<Double> FLOOR = LogSpectrum.floor(0.001);
  private static final Option<Double> LAG_WEIGHT = PeakPicker.lagWeight(0.1);

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "cepstrum",
          true,
          "spectrum of the log spectrum",
          Method.QUENNEVILLE + "5.3.1",
          List.of(FRAME, FLOOR, LAG_WEIGHT, SearchRange.LOW, SearchRange.HIGH),
          Cepstrum::new);

  private final int frame;
  private final LogSpectrum logs;
  private final PeakPicker picker;
  private final LagTransform transform = new LagTransform();

  private Cepstrum(MethodSetup setup) {
    frame = setup.get(FRAME);
    logs = new LogSpectrum(frame, setup.get(FLOOR));
    SearchRange range = SearchRange.of(setup);
    picker =
        new PeakPicker(
            Clock.RATE / range.highHz(), Clock.RATE / range.lowHz(), setup.get(LAG_WEIGHT));
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    if (picker.pick(transform.inverse(logs.of(audio)))) {
      out.addHertz(Clock.RATE / picker.lag(), 1);
    }
  }

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
