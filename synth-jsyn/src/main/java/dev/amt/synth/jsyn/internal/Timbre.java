package dev.amt.synth.jsyn.internal;

/** How a voice sounds. All speak within a few milliseconds, so that timing can be judged. */
enum Timbre {
  KEYS(0.002, 14, 0.02, 1.3, 1),
  PLUCKED(0.001, 9, 0.02, 1.1, 1),
  BOWED(0.008, 6, 0.7, 1.0, 1),
  WIND(0.008, 6, 0.75, 1.4, 0.5),
  BRASS(0.006, 5, 0.7, 0.9, 1),
  VOICE(0.008, 6, 0.75, 1.7, 1);

  final double attackSeconds;

  /** The time to fall by 90 dB at middle C, were there no sustain. */
  final double decaySeconds;

  final double sustainLevel;
  private final double rollOff;
  private final double evenPartials;

  Timbre(
      double attackSeconds,
      double decaySeconds,
      double sustainLevel,
      double rollOff,
      double evenPartials) {
    this.attackSeconds = attackSeconds;
    this.decaySeconds = decaySeconds;
    this.sustainLevel = sustainLevel;
    this.rollOff = rollOff;
    this.evenPartials = evenPartials;
  }

  /** The timbre nearest to a General MIDI program, which come in groups of eight. */
  static Timbre of(int program) {
    return switch (program / 8) {
      case 2, 8, 9, 10 -> WIND;
      case 3, 4, 13 -> PLUCKED;
      case 5, 11 -> BOWED;
      case 6 -> program < 52 ? BOWED : VOICE;
      case 7 -> BRASS;
      default -> KEYS;
    };
  }

  /** The amplitude of a partial, counted from 1, in the lasting part of a note. */
  double partial(int number) {
    return Math.pow(number, -rollOff) * (number % 2 == 0 ? evenPartials : 1);
  }
}
