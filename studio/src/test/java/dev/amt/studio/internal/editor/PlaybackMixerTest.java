package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Transcription;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.StoredSound;
import dev.amt.synth.StoredSounds;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlaybackMixerTest {
  private static final int RATE = 16_000;

  private final float[] samples = StoredSounds.sine(RATE, 51, 0.2, 2);
  private final StoredSound source = StoredSounds.of(RATE, samples);
  private final PlaybackMixer mixer = new PlaybackMixer(source);
  private final float[] block = new float[PlaybackMixer.BLOCK_FRAMES];

  @AfterEach
  void close() {
    mixer.setResynthesis(null);
    source.close();
  }

  @Test
  void playsToTheEndAndStops() {
    mixer.seek(0.5);
    int frames = 0;
    for (int count = mixer.mix(block); count > 0; count = mixer.mix(block)) {
      frames += count;
    }

    assertEquals(1.5 * RATE, frames);
    assertTrue(mixer.isAtEnd());
  }

  @Test
  void aLoopGoesRoundWithoutAClick() {
    TimeSpan loop = new TimeSpan(0.505, 0.8);
    mixer.setLoop(loop);
    float last = 0;
    for (int round = 0; round < 40; round++) {
      int count = mixer.mix(block);
      for (int i = 0; i < count; i++) {
        assertEquals(last, block[i], 0.01);
        last = block[i];
      }
      assertTrue(loop.contains(mixer.seconds(0)) && loop.contains(mixer.seconds(3000)));
    }
    assertFalse(mixer.isAtEnd());
  }

  @Test
  void theCrossFadeRunsFromTheSourceToTheResynthesis() throws IOException {
    Transcription notes =
        new Transcription(List.of(new Note(0, 2, 69, 100)), 2, 440, Optional.empty());
    Resynthesis sound = Resynthesis.render(source, notes, Synth.preferred(), progress -> {});
    mixer.setResynthesis(sound);
    float[] rendered = new float[PlaybackMixer.BLOCK_FRAMES];
    sound.read(PlaybackMixer.BLOCK_FRAMES, rendered, rendered.length);

    for (double blend : new double[] {0, 0.5, 1}) {
      mixer.setBlend(blend);
      mixer.seek(0);
      mixer.mix(block);
      mixer.mix(block);
      for (int i = 0; i < block.length; i++) {
        double expected =
            Math.sqrt(1 - blend) * sound.sourceGain() * samples[PlaybackMixer.BLOCK_FRAMES + i]
                + Math.sqrt(blend) * sound.gain() * rendered[i];
        assertEquals(expected, block[i], 1e-5);
      }
    }
  }
}
