package dev.amt.engine.internal.players;

import dev.amt.engine.Player;
import java.util.Arrays;

/**
 * Roughly how an instrument sounds: its partials follow one slope up to a knee, and fall beyond it.
 * The figures describe the samples of three General MIDI banks and of tonejs-instruments.
 *
 * @param slopeDb per octave below the knee
 * @param knee as a MIDI pitch
 * @param fallDb per octave above it
 * @param hollowDb by how much the even partials below the knee are weaker
 */
record UsualSound(int slopeDb, int knee, int fallDb, int hollowDb) {
  /** Returns that of a player's General MIDI program. */
  static UsualSound of(Player player) {
    return switch (player.isUnnamed() ? -1 : player.program()) {
      case 0, 6 -> new UsualSound(-8, 92, 28, 0);
      case 24 -> new UsualSound(-11, 98, 30, 0);
      case 33, 46 -> new UsualSound(-2, 63, 18, 0);
      case 40 -> new UsualSound(-6, 101, 14, 0);
      case 41 -> new UsualSound(-6, 96, 15, 0);
      case 42, 43 -> new UsualSound(-8, 92, 13, 0);
      case 52 -> new UsualSound(2, 74, 15, 0);
      case 56 -> new UsualSound(1, 93, 23, 0);
      case 57 -> new UsualSound(2, 78, 20, 0);
      case 58 -> new UsualSound(3, 61, 21, 0);
      case 60 -> new UsualSound(3, 72, 23, 0);
      case 64, 65, 66, 67 -> new UsualSound(-4, 100, 22, 0);
      case 68, 69 -> new UsualSound(-5, 96, 28, 0);
      case 70 -> new UsualSound(6, 71, 20, 0);
      case 71 -> new UsualSound(-4, 92, 22, 15);
      case 72, 74 -> new UsualSound(-13, 101, 24, 5);
      case 73 -> new UsualSound(-6, 87, 20, 0);
      default -> new UsualSound(-6, 92, 20, 0);
    };
  }

  /** Returns the level of each partial of a note, in dB below their sum. */
  double[] levelsDb(int pitch) {
    double[] levels = new double[Partials.COUNT];
    double power = 0;
    for (int i = 0; i < levels.length; i++) {
      double octaves = (pitch + Partials.SEMITONES[i] - knee) / 12.0;
      levels[i] = octaves > 0 ? -fallDb * octaves : slopeDb * octaves - i % 2 * hollowDb;
      power += Math.pow(10, levels[i] / 10);
    }
    double sum = 10 * Math.log10(power);
    return Arrays.stream(levels).map(level -> level - sum).toArray();
  }
}
