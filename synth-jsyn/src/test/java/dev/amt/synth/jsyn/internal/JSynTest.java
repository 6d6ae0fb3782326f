package dev.amt.synth.jsyn.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.synth.Synth;
import dev.amt.synth.SynthContract;
import org.junit.jupiter.api.Test;

class JSynTest extends SynthContract {
  @Override
  protected Synth synth() {
    return Synth.named("jsyn");
  }

  @Test
  void isPreferredWhenPresent() {
    assertEquals("jsyn", Synth.preferred().name());
    assertEquals("gervill", Synth.named("gervill").name());
  }
}
