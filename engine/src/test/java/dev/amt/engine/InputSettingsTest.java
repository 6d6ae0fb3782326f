package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The audio channel and the velocities, from audio to notes. */
class InputSettingsTest {
  private static final Settings LIVE = Settings.live().withPreset(Preset.GUITAR);

  private static float[] stereo() {
    float[] left = new Sound(2).struck(0.2, 0.6, 67, 1).struck(1.2, 0.6, 69, 1).samples;
    float[] right = new Sound(2).struck(0.2, 0.6, 52, 1).struck(1.2, 0.6, 55, 0.2).samples;
    float[] both = new float[2 * left.length];
    for (int i = 0; i < left.length; i++) {
      both[2 * i] = left[i];
      both[2 * i + 1] = right[i];
    }
    return both;
  }

  private static List<Note> live(Settings first, Settings second) {
    NoteCollector notes = new NoteCollector();
    float[] both = stereo();
    try (Transcriber transcriber = Transcriber.create(first, Sound.RATE, 2, notes)) {
      transcriber.push(both, 0, both.length / 2);
      transcriber.update(second);
      transcriber.push(both, both.length / 2, both.length / 2);
    }
    return notes.performance().notes();
  }

  @Test
  void theChannelCanChangeWhileAStreamRuns() {
    List<Note> notes = live(LIVE.with("channel", "right"), LIVE.withChannel(1));
    assertEquals(List.of(52, 69), notes.stream().map(Note::pitch).toList());
  }

  @Test
  void aRecordingTakesTheChannelAndTheVelocityToo() {
    Settings settings = Settings.defaults().withChannel(2).withVelocity(99);
    List<Note> notes = Transcriber.transcribe(settings, Sound.RATE, 2, stereo()).notes();
    assertEquals(List.of(52, 55), notes.stream().map(Note::pitch).toList());
    assertEquals(List.of(99, 99), notes.stream().map(Note::velocity).toList());
  }

  @Test
  void aMissingChannelIsRefused() {
    IllegalArgumentException e =
        assertThrows(IllegalArgumentException.class, () -> live(LIVE, LIVE.withChannel(3)));
    assertEquals("there is no channel 3; the audio has 2", e.getMessage());
    assertThrows(IllegalArgumentException.class, () -> live(LIVE.withChannel(3), LIVE));
  }

  @Test
  void velocitiesAreFixedOrSpread() {
    Settings right = LIVE.withChannel(2);
    List<Note> heard = live(right, right);
    Settings spread =
        right.withDynamics(new Dynamics(heard.get(1).velocity(), heard.get(0).velocity()));
    assertEquals(List.of(120, 32), live(spread, spread).stream().map(Note::velocity).toList());
    assertEquals(
        List.of(120, 7),
        live(spread, spread.withVelocity(7)).stream().map(Note::velocity).toList());
  }

  @Test
  void noDynamicsLeaveEveryVelocity() {
    IntStream.rangeClosed(1, 127).forEach(heard -> assertEquals(heard, Dynamics.OFF.spread(heard)));
  }
}
