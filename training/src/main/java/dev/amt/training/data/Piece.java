package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.Signals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One training example, before it is rendered.
 *
 * @param dice for the room
 * @param wettestDb how far its reverberation may exceed the direct sound
 */
record Piece(Dice dice, List<Part> parts, Pedalling pedalling, double wettestDb) {
  /** Mixes the parts and records them, once the sound fonts have played. */
  float[] record(Room room) {
    float[] mix = new float[Signals.LENGTH];
    for (Part part : parts) {
      Signals.mix(mix, part.audio().get(), Signals.gain(part.levelDb()));
    }
    return room.record(dice, mix, wettestDb);
  }

  /**
   * One player.
   *
   * @param labels the notes to learn; empty for drums, noise, talk and what is only overheard
   * @param family null for a sound that is like no real instrument
   */
  record Part(
      List<Played> labels,
      @Nullable InstrumentFamily family,
      double levelDb,
      Supplier<float[]> audio) {
    /** A sound that is no note. */
    static Part unpitched(Supplier<float[]> audio) {
      return new Part(List.of(), null, 0, audio);
    }

    /** A blown, bowed or sung note is heard to end once it has died. */
    Part byEar() {
      return new Part(
          labels.stream().map(note -> note.until(note.offset() + 0.02)).toList(),
          family,
          levelDb,
          audio);
    }

    Part at(double decibels) {
      return new Part(labels, family, decibels, audio);
    }

    /** Returns this part, rendered only once however often it is mixed. */
    Part kept() {
      List<float[]> rendered = new ArrayList<>();
      return new Part(
          labels,
          family,
          levelDb,
          () -> {
            if (rendered.isEmpty()) {
              rendered.add(audio.get());
            }
            return rendered.get(0);
          });
    }

    /** Returns this part with an effect on its audio. */
    Part through(Consumer<float[]> effect) {
      return new Part(
          labels,
          family,
          levelDb,
          () -> {
            float[] samples = audio.get();
            effect.accept(samples);
            return samples;
          });
    }
  }
}
