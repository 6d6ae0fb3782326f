package dev.amt.synth.jsyn.internal;

import dev.amt.synth.spi.BlockSynthesizer;
import dev.amt.synth.spi.SynthBackend;

/** The service. It names no JSyn type, so that it loads even where JSyn's jar is missing. */
public final class JSynBackend implements SynthBackend {
  @Override
  public String name() {
    return "jsyn";
  }

  @Override
  public boolean isAvailable() {
    return JSynBackend.class.getResource("/com/jsyn/JSyn.class") != null;
  }

  @Override
  public BlockSynthesizer open(int sampleRate) {
    return new JSynSynthesizer(sampleRate);
  }
}
