package dev.amt.app.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.check.Resynthesis;
import dev.amt.app.check.Tape;
import dev.amt.app.check.Tapes;
import dev.amt.engine.Note;
import dev.amt.engine.Transcription;
import dev.amt.synth.Synth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DeckTest {
  private static final int RATE = 16_000;

  private final float[] samples = Tapes.sine(RATE, 51, 0.2, 2);
  private final Tape source = Tapes.of(RATE, samples);
  private final Deck deck = new Deck(source);
  private final float[] block = new float[Deck.BLOCK_FRAMES];

  @AfterEach
  void close() {
    deck.setResynthesis(null);
    source.close();
  }

  @Test
  void playsToTheEndAndStops() {
    deck.seek(0.5);
    int frames = 0;
    for (int count = deck.mix(block); count > 0; count = deck.mix(block)) {
      frames += count;
    }

    assertEquals(1.5 * RATE, frames);
    assertTrue(deck.isAtEnd());
  }

  @Test
  void aLoopGoesRoundWithoutAClick() {
    Span loop = new Span(0.505, 0.8);
    deck.setLoop(loop);
    float last = 0;
    for (int round = 0; round < 40; round++) {
      int count = deck.mix(block);
      for (int i = 0; i < count; i++) {
        assertEquals(last, block[i], 0.01);
        last = block[i];
      }
      assertTrue(loop.contains(deck.seconds(0)) && loop.contains(deck.seconds(3000)));
    }
    assertFalse(deck.isAtEnd());
  }

  @Test
  void theCrossFadeRunsFromTheSourceToTheResynthesis() {
    Transcription notes =
        new Transcription(List.of(new Note(0, 2, 69, 100)), 2, 440, Optional.empty());
    Resynthesis sound = Resynthesis.render(source, notes, Synth.preferred(), progress -> {});
    deck.setResynthesis(sound);
    float[] rendered = new float[Deck.BLOCK_FRAMES];
    sound.read(Deck.BLOCK_FRAMES, rendered, rendered.length);

    for (double blend : new double[] {0, 0.5, 1}) {
      deck.setBlend(blend);
      deck.seek(0);
      deck.mix(block);
      deck.mix(block);
      for (int i = 0; i < block.length; i++) {
        double expected =
            Math.sqrt(1 - blend) * sound.sourceGain() * samples[Deck.BLOCK_FRAMES + i]
                + Math.sqrt(blend) * sound.gain() * rendered[i];
        assertEquals(expected, block[i], 1e-5);
      }
    }
  }
}
