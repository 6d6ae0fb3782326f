package dev.amt.synth.internal.gervill;

import dev.amt.synth.LiveContract;
import dev.amt.synth.spi.SynthBackend;

class GervillLiveTest extends LiveContract {
  @Override
  protected SynthBackend backend() {
    return new GervillBackend(null);
  }
}
