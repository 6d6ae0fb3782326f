package dev.amt.engine.internal.monophonic;

import dev.amt.engine.internal.Frame;

/**
 * Finds where a hummed tune steps. That has no attack, and the network may take it for the drift of
 * one note. A step is a quick move between two keys that are both held steadily.
 */
final class SungSteps {
  private static final float STEADY = 0.9f;
  private static final int BEFORE_FRAMES = 10;
  private static final int MOVING_FRAMES = 6;
  private static final int AFTER_FRAMES = 7;

  private int key = -1;
  private long since;
  private long until;
  // The latest key that was held for long, and until when.
  private int heldKey;
  private long heldUntil = Integer.MIN_VALUE;

  /** Takes the key that sounds most, and returns the frame of a step onto it once that is sure. */
  double frame(Frame frame, int heardOn) {
    if (frame.sounding[heardOn] < STEADY) {
      return Double.NaN;
    }
    if (heardOn != key || frame.index > until + 1) {
      if (until - since >= BEFORE_FRAMES) {
        heldKey = key;
        heldUntil = until;
      }
      key = heardOn;
      since = frame.index;
    }
    until = frame.index;
    boolean step =
        until - since == AFTER_FRAMES && key != heldKey && since - heldUntil <= MOVING_FRAMES;
    return step ? (heldUntil + since) / 2.0 : Double.NaN;
  }
}
