package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One training example, before it is rendered.
 *
 * @param dice for the room
 * @param wettestDb how far its reverberation may exceed the direct sound
 */
record Piece(Dice dice, List<Part> parts, double wettestDb) {
  /**
   * One player.
   *
   * @param labels the notes to learn; empty for drums and noise
   * @param family null for a sound that is like no real instrument
   */
  record Part(
      List<Played> labels,
      @Nullable InstrumentFamily family,
      double levelDb,
      Supplier<float[]> audio) {
    /** A key goes down a little before its string sounds, and comes up before the damper bites. */
    Part byKeys() {
      return moved(-0.006, -0.03);
    }

    /**
     * A blown, bowed or sung note is heard to start once it has built up, and to end once it has
     * died.
     */
    Part byEar() {
      return moved(0.014, 0.028);
    }

    private Part moved(double onset, double offset) {
      return new Part(
          labels.stream().map(note -> note.moved(onset, offset)).toList(), family, levelDb, audio);
    }

    Part at(double decibels) {
      return new Part(labels, family, decibels, audio);
    }
  }
}
