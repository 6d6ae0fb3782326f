package dev.amt.studio.internal.document;

import dev.amt.engine.DrumKind;
import java.util.List;

/** The rows of the drum lane, counted from the bottom: one for each piece of the kit. */
public final class DrumRows {
  public static final List<DrumKind> KINDS = List.of(DrumKind.values());

  private DrumRows() {}

  /** The row of a General MIDI key. */
  public static int of(int key) {
    return KINDS.indexOf(DrumKind.of(key));
  }

  /** The key of a hit that is put in a row, or in the nearest that there is. */
  public static int key(int row) {
    return key(KINDS.get(Math.max(0, Math.min(KINDS.size() - 1, row))));
  }

  /** The key of the drum that may have been mistaken for a note of this pitch. */
  static int keyLike(int pitch) {
    return key(pitch < 48 ? DrumKind.KICK : pitch < 72 ? DrumKind.SNARE : DrumKind.HI_HAT);
  }

  private static int key(DrumKind kind) {
    return switch (kind) {
      case KICK -> 36;
      case TOM -> 45;
      case SNARE -> 38;
      case HI_HAT -> 42;
      case CYMBAL -> 49;
      case OTHER -> 39;
    };
  }
}
