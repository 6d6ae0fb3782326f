package dev.amt.engine;

import java.util.Locale;

/** The pieces of a drum kit, from the lowest sound to the highest. */
public enum DrumKind {
  /** A bass drum. */
  KICK,
  /** Any tom. */
  TOM,
  /** A snare drum, on its head or its rim. */
  SNARE,
  /** Closed, open or with the foot. */
  HI_HAT,
  /** A crash, ride, splash or China cymbal. */
  CYMBAL,
  /** Claps, bells, shakers and hand drums. */
  OTHER;

  /** Returns the piece that a General MIDI note plays. */
  public static DrumKind of(int key) {
    return switch (key) {
      case 35, 36 -> KICK;
      case 41, 43, 45, 47, 48, 50 -> TOM;
      case 37, 38, 40 -> SNARE;
      case 42, 44, 46 -> HI_HAT;
      case 49, 51, 52, 53, 55, 57, 59 -> CYMBAL;
      default -> OTHER;
    };
  }

  /** Returns its name in running text, such as {@code hi-hat}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
