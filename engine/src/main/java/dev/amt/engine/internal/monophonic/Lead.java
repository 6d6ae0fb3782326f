package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Frame;

/** What a monophonic tracker follows: a player alone, a song's melody, or its bass. */
interface Lead {
  /** Takes the next frame, and writes for each pitch how likely the lead sounds on it. */
  void weigh(ActivationFrame all, float[] sounding);

  /** Hears a frame at any time before it is weighed. */
  default void foresee(Frame frame) {}

  /** Returns whether it is sung. */
  default boolean isSung() {
    return false;
  }

  /** Starts another note. */
  default void start() {}

  /** Returns its exact pitch in a recent frame, in that frame's tuning. */
  default double pitch(Frame frame, int key) {
    return Frame.LOWEST_PITCH + key;
  }

  /** Returns its level in a recent frame, if that can be told from the others'. */
  default double levelDb(Frame frame) {
    return 0;
  }

  /** Takes each frame of the path, and returns that of a step with no onset, or else NaN. */
  default double step(Frame frame, int key) {
    return Double.NaN;
  }

  /** Returns whether it is too faint in a frame to prolong a note that was clear before. */
  default boolean isFading(Frame frame, int key) {
    return false;
  }

  /** Takes a frame at the note's start, or just before it. */
  default void announce(Frame frame) {}

  /** Takes the note's next pitch. */
  default void add(double pitch) {}

  /** Returns the MIDI note for a pitch that has sounded for so many frames. */
  default int name(double pitch, int frames) {
    return (int) Math.round(pitch);
  }

  /**
   * A bass whose fundamental is weak is also heard an octave up, which adds to it within limits.
   */
  static Lead bass() {
    return (all, sounding) -> {
      float[] bass = all.of(Part.BASS).sounding;
      for (int key = 0; key < Frame.KEYS; key++) {
        sounding[key] =
            bass[key] + Math.min(key + 12 < Frame.KEYS ? bass[key + 12] : 0, 5 * bass[key]);
      }
    };
  }
}
