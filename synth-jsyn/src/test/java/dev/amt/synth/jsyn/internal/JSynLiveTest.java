package dev.amt.synth.jsyn.internal;

import dev.amt.synth.LiveContract;
import dev.amt.synth.spi.SynthBackend;

class JSynLiveTest extends LiveContract {
  @Override
  protected SynthBackend backend() {
    return new JSynBackend();
  }
}
