package dev.amt.synth.jsyn.internal;

import dev.amt.synth.internal.Backend;
import dev.amt.synth.internal.LiveContract;

class JSynLiveTest extends LiveContract {
  @Override
  protected Backend backend() {
    return new JSynBackend();
  }
}
