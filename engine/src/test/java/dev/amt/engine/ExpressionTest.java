package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final double START = 0.2;

  @Test
  void velocityFollowsHowHardANoteIsPlayed() {
    double[] levels = {0.5, 2, 0.2, 1};
    Sound sound = new Sound(2.8);
    for (int i = 0; i < levels.length; i++) {
      sound.struck(START + 0.6 * i, 0.4, 60, levels[i]);
    }
    List<Integer> velocities =
        sound.notes(Settings.defaults()).stream().map(Note::velocity).toList();
    assertEquals(4, velocities.size());
    assertTrue(
        velocities.get(2) < velocities.get(0)
            && velocities.get(0) < velocities.get(3)
            && velocities.get(3) < velocities.get(1),
        velocities.toString());
  }

  @ParameterizedTest
  @CsvSource({"VOICE, 50", "VOICE, 69", "SOLO, 81"})
  void vibratoIsFollowedWithinTenCents(Preset preset, int pitch) {
    DoubleUnaryOperator vibrato = age -> 0.45 * Math.sin(2 * Math.PI * 5.5 * age);
    List<Note> notes =
        new Sound(2.4)
            .tone(START, 2, age -> pitch + vibrato.applyAsDouble(age), age -> 1, 1)
            .notes(Settings.defaults().withPreset(preset));
    assertEquals(1, notes.size(), notes.toString());
    assertContour(notes.get(0), age -> pitch + vibrato.applyAsDouble(age));
  }

  @ParameterizedTest
  @CsvSource({"BEST", "BALANCED"})
  void glideIsOneNoteFollowedWithinTenCents(Latency latency) {
    List<Note> notes =
        new Sound(2.4)
            .tone(START, 2, age -> 62 + upATone(age), age -> 1, 1)
            .notes(Settings.defaults().withPreset(Preset.SOLO).withLatency(latency));
    assertEquals(List.of(62), notes.stream().map(Note::pitch).toList());
    assertContour(notes.get(0), age -> 62 + upATone(age));
  }

  @Test
  void withMpeOnlyTheBentNoteBends() {
    Sound sound =
        new Sound(2.4).held(START, 2, 60).tone(START, 2, age -> 67 + upATone(age), age -> 1, 1);
    List<Note> notes =
        sound.notes(Settings.defaults().withMpe(true)).stream()
            .sorted((a, b) -> a.pitch() - b.pitch())
            .toList();
    assertEquals(List.of(60, 67), notes.stream().map(Note::pitch).toList());
    assertContour(notes.get(0), age -> 60);
    assertContour(notes.get(1), age -> 67 + upATone(age));
  }

  @Test
  void aSingleLineNeverOverlaps() {
    Sound sound =
        new Sound(2).struck(START, 1.2, 55, 1).struck(0.6, 1, 62, 1).struck(1, 0.8, 70, 1);
    List<Note> notes = sound.notes(Settings.defaults().withPreset(Preset.SOLO));
    assertEquals(List.of(55, 62, 70), notes.stream().map(Note::pitch).toList());
    for (int i = 1; i < notes.size(); i++) {
      assertTrue(notes.get(i - 1).offsetSeconds() <= notes.get(i).onsetSeconds(), notes.toString());
    }
  }

  private static double upATone(double age) {
    return 2 * Math.max(0, Math.min(1, (age - 0.6) / 0.6));
  }

  /** Compares what a synthesizer would play, every 5 ms, with the true pitch. */
  private static void assertContour(Note note, DoubleUnaryOperator truth) {
    assertEquals(START + 2, note.offsetSeconds(), 0.08);
    for (double age = 0.1; age < 1.9; age += 0.005) {
      double cents = 0;
      for (Bend bend : note.bends()) {
        cents = bend.seconds() <= START + age ? bend.cents() : cents;
      }
      assertEquals(
          100 * truth.applyAsDouble(age), 100 * note.pitch() + cents, 10, "at " + age + " s");
    }
  }
}
