package dev.amt.engine.internal.methods.common;

import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.OptionalDouble;

/** The part in which published methods differ: which pitches sound in the newest window. */
public interface PitchEstimator {
  /** Called once for each hop, with {@code out} empty. Must not allocate. */
  void estimate(SampleHistory audio, PitchActivations out);

  /** Returns how many hops after its window an estimate is made. */
  default int lookAhead() {
    return 0;
  }

  /** Returns where the onset detector is to watch a key, as multiples of its frequency. */
  default double[] partialRatios(int pitch) {
    return new double[] {1, 2, 3, 4, 5, 6, 7, 8};
  }

  /** Returns the instrument's A4 if the method knows it, so that it need not be estimated. */
  default OptionalDouble knownTuningHz() {
    return OptionalDouble.empty();
  }
}
