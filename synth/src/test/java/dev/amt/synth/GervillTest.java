package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GervillTest extends SynthContract {
  private static final Synth GERVILL = Synth.named("gervill");

  @Override
  protected Synth synth() {
    return GERVILL;
  }

  @Test
  void isTheDefaultWithoutJSyn() {
    assertEquals("gervill", Synth.preferred().name());
    assertEquals("gervill", Synth.named("AUTO").name());
  }

  @Test
  void askingForAnotherSynthesizerSaysWhatToDo() {
    assertTrue(refusal("jsyn").contains("profile jsyn"));
    assertTrue(refusal("moog").contains("auto, jsyn or gervill"));
  }

  @Test
  void threadsDoNotChangeTheSound() throws IOException {
    Performance band =
        Performance.of(
            Track.of(Part.MELODY).withNotes(List.of(new Note(0.1, 2.6, 72, 90, List.of()))),
            Track.of(Part.BASS).withNotes(List.of(new Note(1.9, 2.4, 40, 90, List.of()))));
    Synth synth = Synth.named("gervill");
    Sound alone = Sound.render(synth, band, 16_000);
    assertTrue(alone.decibels(2, 2.3) > -60);
    assertArrayEquals(alone.samples, Sound.render(synth.withThreads(2), band, 16_000).samples);
    assertThrows(IllegalArgumentException.class, () -> synth.withThreads(0));
  }

  private static String refusal(String name) {
    return assertThrows(IllegalArgumentException.class, () -> Synth.named(name)).getMessage();
  }
}
