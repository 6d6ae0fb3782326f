package dev.amt.plugin.internal.output;

import dev.amt.engine.Part;
import dev.amt.engine.Track;

/** Numbers all that can be held at once: for each role its pitches, and then its pedal. */
final class Slots {
  static final int PEDAL = 128;
  static final int ROLES = Part.values().length;
  static final int COUNT = ROLES * (PEDAL + 1);

  private Slots() {}

  /** A live stream has one track of a role at most. */
  @SuppressWarnings("EnumOrdinal") // It only indexes arrays.
  static int role(Track track) {
    return track.role().ordinal();
  }

  static int of(Track track, int pitch) {
    return role(track) * (PEDAL + 1) + pitch;
  }

  static int pitch(int slot) {
    return slot % (PEDAL + 1);
  }
}
