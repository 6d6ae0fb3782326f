package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.Note;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.Host;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.LineEvent;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class ClipTest extends Host {
  private final List<String> events = new CopyOnWriteArrayList<>();

  @Test
  void aClipPlaysItsNotesAndStopsAtItsEnd() throws Exception {
    openDevice();
    try (Clip clip = clip()) {
      clip.open(
          Audio.stream(
              Audio.bytes(List.of(new Note(0.02, 0.18, 64, 90)), 0.2, Audio.MONO), Audio.MONO));
      assertEquals(200_000, clip.getMicrosecondLength());
      clip.start();
      await("the stop", () -> events.size() == 3);
      assertEquals(List.of("Open 0", "Start 0", "Stop 3200"), events);
      assertFalse(clip.isRunning());
      clip.setFramePosition(0);
      clip.start();
      clip.drain();
    }
    heard.assertPlayed(64, 64);
  }

  @Test
  void loopsPlayTheirPartAgainAndThenTheRest() throws Exception {
    ByteArrayOutputStream played = new ByteArrayOutputStream();
    AudioFormat bytes = new AudioFormat(8000, 8, 1, true, false);
    FakeCards.plugIn("Speakers", SourceDataLine.class, FakeCards.speaker(bytes, played), bytes);
    System.setProperty("amt.passthrough", "speakers");
    try (Clip clip = clip()) {
      clip.open(bytes, new byte[] {9, 0, 1, 2, 3, 4}, 1, 5);
      assertThrows(IllegalArgumentException.class, () -> clip.setLoopPoints(2, 5));
      clip.setLoopPoints(1, 2);
      clip.loop(2);
      clip.drain();
    }
    assertArrayEquals(new byte[] {0, 1, 2, 1, 2, 1, 2, 3, 4}, played.toByteArray());
  }

  @Test
  void anEndlessLoopCanBeStoppedAndMoved() throws Exception {
    try (Clip clip = clip()) {
      clip.open(Audio.MONO, new byte[320], 0, 320);
      clip.loop(Clip.LOOP_CONTINUOUSLY);
      await("some loops", () -> clip.getFramePosition() > 1600);
      clip.stop();
      clip.setMicrosecondPosition(5000);
      assertEquals(80, clip.getFramePosition());
      clip.start();
      clip.drain();
      assertEquals(160, clip.getFramePosition());
    }
  }

  @Test
  void aListenerMayCloseTheClipAtItsEnd() throws Exception {
    Clip clip = clip();
    clip.addLineListener(
        event -> {
          if (event.getType().equals(LineEvent.Type.STOP)) {
            clip.close();
          }
        });
    clip.open(Audio.MONO, new byte[320], 0, 320);
    clip.start();
    await("the close", () -> events.size() == 4);
    assertEquals(List.of("Open 0", "Start 0", "Stop 160", "Close 160"), events);
  }

  private Clip clip() throws LineUnavailableException {
    Clip clip = AudioSystem.getClip(mixer().getMixerInfo());
    clip.addLineListener(event -> events.add(event.getType() + " " + event.getFramePosition()));
    return clip;
  }
}
