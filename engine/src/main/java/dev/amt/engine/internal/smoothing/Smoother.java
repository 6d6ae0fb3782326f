package dev.amt.engine.internal.smoothing;

/** Turns each key's flickering activation into steady spells of on and off. */
public interface Smoother {
  /** Takes a key's activation in the next frame, and returns whether the key now counts as on. */
  boolean step(int key, float activation, float threshold);

  /** Returns how many frames after a spell's first one the key turns on. */
  int onLag();

  /** Returns how many frames after the first one beyond a spell the key turns off. */
  int offLag();
}
