package dev.amt.engine.internal.smoothing;

import dev.amt.engine.Latency;
import dev.amt.engine.internal.Frame;

/** Minimum duration pruning (Quenneville 3.2.2): short spells are dropped, short gaps bridged. */
public final class DurationSmoother implements Smoother {
  private static final int GAP_FRAMES = 6;

  private final int spellFrames;
  private final boolean[] on = new boolean[Frame.KEYS];
  private final int[] contrary = new int[Frame.KEYS];

  public DurationSmoother(Latency latency) {
    spellFrames =
        switch (latency) {
          case LOW -> 2;
          case BALANCED -> 3;
          case BEST -> 5;
        };
  }

  @Override
  public boolean step(int key, float activation, float threshold) {
    contrary[key] = (activation >= threshold) == on[key] ? 0 : contrary[key] + 1;
    if (contrary[key] == (on[key] ? GAP_FRAMES : spellFrames)) {
      on[key] = !on[key];
      contrary[key] = 0;
    }
    return on[key];
  }

  @Override
  public int onLag() {
    return spellFrames - 1;
  }

  @Override
  public int offLag() {
    return GAP_FRAMES - 1;
  }
}
