package dev.amt.engine;

/** The kinds of instrument that the engine tells apart. */
public enum InstrumentFamily {
  /** Pianos, organs and tuned percussion. */
  KEYS(0),
  /** Guitars, basses, harps and their kin. */
  PLUCKED(24),
  /** Bowed strings. */
  BOWED(40),
  /** Flutes and reeds. */
  WIND(71),
  /** Brass. */
  BRASS(56),
  /** Singing. */
  VOICE(53);

  private final int program;

  InstrumentFamily(int program) {
    this.program = program;
  }

  /** Returns a General MIDI program, counted from 0, that stands for the family. */
  public int program() {
    return program;
  }
}
