package dev.amt.synth.internal.gervill;

import dev.amt.synth.internal.Backend;
import dev.amt.synth.internal.LiveContract;

class GervillLiveTest extends LiveContract {
  @Override
  protected Backend backend() {
    return new GervillBackend();
  }
}
