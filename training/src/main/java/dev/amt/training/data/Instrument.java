package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.music.Played;
import java.util.List;

/**
 * A General MIDI program that sounds at its written pitch in all the fonts.
 *
 * @param longestSeconds how long a note of it can be heard
 */
record Instrument(
    int program, InstrumentFamily family, int lowest, int highest, double longestSeconds) {
  static final List<Instrument> PIANOS =
      List.of(
          keys(0, 21, 108, 8),
          keys(0, 21, 108, 8),
          keys(0, 21, 108, 8),
          keys(1, 21, 108, 8),
          keys(2, 21, 108, 8));

  static final List<Instrument> OTHER_KEYS =
      List.of(
          keys(3, 28, 100, 4),
          keys(4, 28, 96, 3),
          keys(5, 28, 96, 3),
          keys(6, 29, 89, 2),
          keys(7, 29, 84, 1),
          keys(11, 53, 89, 2),
          keys(20, 36, 89, 8),
          keys(21, 48, 89, 8),
          plucked(46, 28, 100, 1));

  static final List<Instrument> MALLETS =
      List.of(
          keys(8, 60, 103, 1),
          keys(10, 60, 100, 1),
          keys(10, 66, 100, 1),
          keys(11, 53, 96, 2),
          keys(12, 48, 96, 0.3),
          keys(108, 55, 90, 0.5));

  static final Instrument ELECTRIC_GUITAR = plucked(27, 40, 88, 3);

  static final List<Instrument> GUITARS =
      List.of(
          plucked(24, 40, 80, 3),
          plucked(25, 40, 80, 3),
          plucked(25, 40, 80, 3),
          plucked(25, 40, 84, 3),
          plucked(26, 40, 86, 3),
          ELECTRIC_GUITAR);

  static final List<Instrument> BASSES =
      List.of(
          plucked(32, 28, 58, 1.5),
          plucked(33, 24, 55, 2),
          plucked(33, 26, 48, 2),
          plucked(34, 26, 62, 2),
          plucked(35, 28, 62, 2),
          plucked(36, 28, 60, 1.5));

  static final List<Instrument> OTHER_PLUCKED =
      List.of(
          plucked(28, 40, 80, 0.25),
          plucked(29, 40, 86, 3),
          plucked(30, 40, 86, 3),
          plucked(45, 33, 88, 0.25),
          plucked(105, 48, 88, 0.9),
          plucked(105, 48, 88, 0.9),
          plucked(107, 50, 88, 0.9));

  static final List<Instrument> SUSTAINED =
      List.of(
          held(40, InstrumentFamily.BOWED, 55, 100),
          held(40, InstrumentFamily.BOWED, 55, 86),
          held(41, InstrumentFamily.BOWED, 48, 86),
          held(42, InstrumentFamily.BOWED, 36, 79),
          held(43, InstrumentFamily.BOWED, 24, 64),
          held(110, InstrumentFamily.BOWED, 55, 90),
          held(48, InstrumentFamily.BOWED, 36, 90),
          held(42, InstrumentFamily.BOWED, 36, 70),
          held(43, InstrumentFamily.BOWED, 28, 67),
          held(57, InstrumentFamily.BRASS, 40, 72),
          held(56, InstrumentFamily.BRASS, 52, 86),
          held(57, InstrumentFamily.BRASS, 36, 75),
          held(58, InstrumentFamily.BRASS, 24, 62),
          held(59, InstrumentFamily.BRASS, 54, 82),
          held(60, InstrumentFamily.BRASS, 35, 77),
          held(64, InstrumentFamily.WIND, 56, 87),
          held(65, InstrumentFamily.WIND, 49, 81),
          held(66, InstrumentFamily.WIND, 44, 76),
          held(67, InstrumentFamily.WIND, 36, 69),
          held(68, InstrumentFamily.WIND, 58, 91),
          held(69, InstrumentFamily.WIND, 52, 83),
          held(70, InstrumentFamily.WIND, 34, 74),
          held(70, InstrumentFamily.WIND, 22, 60),
          held(71, InstrumentFamily.WIND, 50, 93),
          held(71, InstrumentFamily.WIND, 34, 72),
          held(72, InstrumentFamily.WIND, 74, 106),
          held(73, InstrumentFamily.WIND, 60, 98),
          held(74, InstrumentFamily.WIND, 60, 96),
          held(22, InstrumentFamily.WIND, 58, 90));

  static final List<Instrument> VOICES =
      List.of(held(52, InstrumentFamily.VOICE, 45, 79), held(53, InstrumentFamily.VOICE, 45, 79));

  /** Returns the winds and strings whose range about holds these notes. */
  static List<Instrument> ableToPlay(List<Played> notes) {
    return SUSTAINED.stream()
        .filter(
            one ->
                notes.stream().allMatch(n -> n.key() > one.lowest - 3 && n.key() < one.highest + 5))
        .toList();
  }

  /** Returns the name of the bank of recorded notes that is most like it; empty if none is. */
  String bankName() {
    return switch (program) {
      case 4, 5 -> "electric-piano";
      case 24 -> "guitar-nylon";
      case 25 -> "guitar-acoustic";
      case 26, 27 -> "guitar-electric";
      case 32 -> "bass-upright";
      case 33, 34 -> "bass-electric";
      case 40, 41, 110 -> "violin";
      case 42, 48 -> "cello";
      case 43 -> "contrabass";
      case 56 -> "trumpet";
      case 57 -> "trombone";
      case 58 -> "tuba";
      case 60 -> "french-horn";
      case 64, 65, 66, 67 -> "saxophone";
      case 70 -> "bassoon";
      case 71 -> "clarinet";
      case 73 -> "flute";
      case 107 -> "harp";
      default -> "";
    };
  }

  private static Instrument keys(int program, int lowest, int highest, double longestSeconds) {
    return new Instrument(program, InstrumentFamily.KEYS, lowest, highest, longestSeconds);
  }

  private static Instrument plucked(int program, int lowest, int highest, double longestSeconds) {
    return new Instrument(program, InstrumentFamily.PLUCKED, lowest, highest, longestSeconds);
  }

  private static Instrument held(int program, InstrumentFamily family, int lowest, int highest) {
    return new Instrument(program, family, lowest, highest, 8);
  }
}
