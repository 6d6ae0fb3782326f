package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class GervillTest extends SynthContract {
  private static final Synth GERVILL = Synth.named("gervill");

  @Override
  protected Synth synth() {
    return GERVILL;
  }

  @Test
  void isTheDefaultWithoutJSyn() {
    assertEquals("gervill", Synth.preferred().name());
    assertEquals("gervill", Synth.named("AUTO").name());
  }

  @Test
  void askingForAnotherSynthesizerSaysWhatToDo() {
    assertTrue(refusal("jsyn").contains("profile jsyn"));
    assertTrue(refusal("moog").contains("auto, jsyn or gervill"));
  }

  private static String refusal(String name) {
    return assertThrows(IllegalArgumentException.class, () -> Synth.named(name)).getMessage();
  }
}
