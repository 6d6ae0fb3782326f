package dev.amt.engine.internal.polyphonic;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.internal.Frame;
import org.junit.jupiter.api.Test;

class PedalUseTest {
  private final PedalUse use = new PedalUse();

  @Test
  void aFaintPedalOverSoftlyDampedNotesCountsOnlyBesideAClearerOne() {
    hear(0.28f, 0);
    assertTrue(use.isLikely());
    hear(0.28f, 0.6f);
    assertFalse(use.isLikely());
    hear(0.5f, 0);
    hear(0.28f, 0.6f);
    assertTrue(use.isLikely());
  }

  private void hear(float pedal, float release) {
    Frame frame = new Frame();
    frame.pedal = pedal;
    frame.release[40] = release;
    for (int i = 0; i < 300; i++) {
      use.add(frame);
    }
  }
}
