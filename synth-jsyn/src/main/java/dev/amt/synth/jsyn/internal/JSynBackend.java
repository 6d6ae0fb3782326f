package dev.amt.synth.jsyn.internal;

import dev.amt.synth.internal.Backend;
import dev.amt.synth.internal.Voices;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The service. It names no JSyn type, so that it loads even where JSyn's jar is missing. */
public final class JSynBackend implements Backend {
  @Override
  public String name() {
    return "jsyn";
  }

  @Override
  public boolean isAvailable() {
    return JSynBackend.class.getResource("/com/jsyn/JSyn.class") != null;
  }

  @Override
  public Voices open(int sampleRate, @Nullable Path soundFont) {
    return new JSynVoices(sampleRate);
  }
}
