package dev.amt.engine.internal;

import dev.amt.engine.Settings;

/**
 * Turns activations into note-ons and note-offs for the {@link NoteSink} that it was made with. It
 * applies the sensitivity. The engine applies range, gate, minimum duration, scale and
 * transposition after it.
 */
public interface NoteTracker {
  /** Hears a frame of its own part at any time before that is decoded. */
  default void foresee(Frame frame) {}

  /** Takes all of the next frame's activations, if the other parts have a say in its own. */
  default void context(ActivationFrame all) {}

  /** Takes the next frame of its own part. */
  void frame(Frame frame);

  /** Decides what is still open, and ends every note at {@code seconds} at the latest. */
  void finish(double seconds);

  /** Takes new settings while running. */
  void update(Settings settings);

  /** Returns how many frames after a note's onset its note-on is decided, at least. */
  default int delayFrames() {
    return 0;
  }
}
