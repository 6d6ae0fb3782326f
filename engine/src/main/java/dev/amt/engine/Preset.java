package dev.amt.engine;

import java.util.OptionalInt;

/** What is being played. A preset sets the default range, and how many notes may sound at once. */
public enum Preset {
  /** Anything: it hears what is being played. Only in a recording does it find a song's parts. */
  AUTO(21, 108),
  /** Polyphonic, over the 88 keys. */
  PIANO(21, 108),
  /** Polyphonic, from B1 to E6. */
  GUITAR(35, 88),
  /** Monophonic, from A0 to G4. */
  BASS(21, 67),
  /** A singer, from C2 to E6, with pitch bend. */
  VOICE(36, 88),
  /** Any monophonic instrument, with pitch bend. */
  SOLO(21, 108),
  /** A song, taken apart into its four {@link Part}s. The melody has pitch bend. */
  BAND(21, 108),
  /** A drum kit alone. */
  DRUMS(21, 108);

  final int lowestPitch;
  final int highestPitch;

  Preset(int lowestPitch, int highestPitch) {
    this.lowestPitch = lowestPitch;
    this.highestPitch = highestPitch;
  }

  /** Returns the General MIDI program, from 0, of the instrument that it names, if it names one. */
  public OptionalInt program() {
    return switch (this) {
      case PIANO -> OptionalInt.of(InstrumentFamily.KEYS.program());
      case GUITAR -> OptionalInt.of(InstrumentFamily.PLUCKED.program());
      case BASS -> OptionalInt.of(Part.BASS.program());
      case VOICE -> OptionalInt.of(InstrumentFamily.VOICE.program());
      default -> OptionalInt.empty();
    };
  }

  /** Returns whether only one note sounds at a time. */
  public boolean isMonophonic() {
    return this == BASS || this == VOICE || this == SOLO;
  }

  /** Returns whether it hears the parts of a song, and not one instrument. */
  public boolean hasParts() {
    return this == BAND || this == DRUMS;
  }
}
