package dev.amt.engine.internal.polyphonic;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;

/** Follows a piano's sustain pedal. It takes more activation to go down than to stay there. */
public final class PedalTracker {

  private static final float UP = 0.14f;
  // It goes down before that is heard, and its dampers touch before it is up.
  private static final double DOWN_LAG_FRAMES = 3;
  private static final double UP_LAG_FRAMES = -1;

  private final NoteSink out;
  private final PedalUse use = new PedalUse();
  private float activation;
  private boolean down;

  public PedalTracker(NoteSink out) {
    this.out = out;
  }

  /** Hears a frame at any time before {@link #frame} does. */
  public void foresee(Frame frame) {
    use.add(frame);
  }

  /** Takes the next frame, and whether the instrument can have a pedal at all. */
  public void frame(Frame frame, boolean possible) {
    activation = PedalUse.follow(activation, frame);
    if (down != (possible && use.isLikely() && activation > (down ? UP : PedalUse.DOWN))) {
      down = !down;
      out.pedal(down, Clock.seconds(frame.index - (down ? DOWN_LAG_FRAMES : UP_LAG_FRAMES)));
    }
  }
}
