package dev.amt.engine.internal.polyphonic;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;

/** Follows a piano's sustain pedal. It takes more evidence to go down than to stay there. */
public final class PedalTracker {
  private static final float FOLLOW = 0.3f;
  private static final float DOWN = 0.2f;
  private static final float UP = 0.14f;
  // It goes down before that is heard, and its dampers touch before it is up.
  private static final double DOWN_LAG_FRAMES = 3;
  private static final double UP_LAG_FRAMES = -1;

  private final NoteSink out;
  private float evidence;
  private boolean down;

  public PedalTracker(NoteSink out) {
    this.out = out;
  }

  /** Takes the next frame, and whether the instrument can have a pedal at all. */
  public void frame(Frame frame, boolean possible) {
    evidence += FOLLOW * (frame.pedal - evidence);
    evidence = evidence < 1e-6f ? 0 : evidence; // Denormals are slow.
    if (down != (possible && evidence > (down ? UP : DOWN))) {
      down = !down;
      out.pedal(down, Clock.seconds(frame.index - (down ? DOWN_LAG_FRAMES : UP_LAG_FRAMES)));
    }
  }

  boolean isDown() {
    return down;
  }
}
