package dev.amt.plugin.internal.output;

import dev.amt.engine.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers all that can sound at once: a lane of keys for one instrument, whose slots are its
 * pitches, and then a lane for each part.
 */
final class Slots {
  static final int KEYS = 128;
  private static final List<Part> PARTS = List.of(Part.values());
  static final int LANES = 1 + PARTS.size();
  static final int COUNT = LANES * KEYS;

  private Slots() {}

  static int of(Part part, int pitch) {
    return (1 + PARTS.indexOf(part)) * KEYS + pitch;
  }

  static @Nullable Part part(int slot) {
    return slot < KEYS ? null : PARTS.get(slot / KEYS - 1);
  }
}
