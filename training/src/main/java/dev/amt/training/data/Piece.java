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
   * @param notes the labels; empty for drums and noise
   * @param family null for a sound that is like no real instrument
   */
  record Part(List<Played> notes, @Nullable InstrumentFamily family, double levelDb, Supplier<float[]> audio) {
    Part at(double decibels) {
      return new Part(notes, family, decibels, audio);
    }
  }
}
