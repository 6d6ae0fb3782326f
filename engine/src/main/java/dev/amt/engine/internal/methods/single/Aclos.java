package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.KeyEvidence;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.Option;
import dev.amt.engine.internal.methods.common.PitchEstimator;
import dev.amt.engine.internal.methods.common.SearchRange;
import java.util.List;

/**
 * The autocorrelation of the log spectrum, whose strongest peak is the spacing of the partials.
 * Quenneville 5.3.2, after Kunieda and others.
 */
public final class Aclos implements PitchEstimator {
  private static final Option<Integer> FRAME = Option.frame(768, 1024, 1536, 4096);
  private static final Option<Double> FLOOR = LogSpectrum.floor(0.001);
  private static final Option<Double> LAG_WEIGHT = PeakPicker.lagWeight(0.4);

  /** The entry in the list of methods. */
  public static final Method METHOD =
      new Method(
          "aclos",
          true,
          "autocorrelation of the log spectrum",
          Method.QUENNEVILLE + "5.3.2",
          List.of(FRAME, FLOOR, LAG_WEIGHT, SearchRange.LOW, SearchRange.HIGH),
          Aclos::new);

  private final int frame;
  private final LogSpectrum logs;
  private final PeakPicker picker;
  private final LagTransform transform = new LagTransform();

  private Aclos(MethodSetup setup) {
    frame = setup.get(FRAME);
    logs = new LogSpectrum(frame, setup.get(FLOOR));
    SearchRange range = SearchRange.of(setup);
    picker =
        new PeakPicker(
            range.lowHz() / logs.binHz(), range.highHz() / logs.binHz(), setup.get(LAG_WEIGHT));
  }

  @Override
  public void estimate(SampleHistory audio, KeyEvidence out) {
    if (picker.pick(transform.autocorrelation(logs.of(audio)))) {
      out.addHertz(picker.lag() * logs.binHz(), 1);
    }
  }

  @Override
  public int delaySamples() {
    return frame / 2;
  }
}
