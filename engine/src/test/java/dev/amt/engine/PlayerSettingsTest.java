package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scale, transposition, bends and expression, from audio to notes. */
class PlayerSettingsTest {
  private static final Settings SOLO =
      Settings.defaults().withPreset(Preset.SOLO).withTuningHz(440);

  @ParameterizedTest
  @CsvSource({
    "network, solo, best",
    "network, solo, balanced",
    "network, piano, best",
    "network, guitar, balanced",
    "klapuri, solo, best"
  })
  void thePitchHeardDecidesBetweenTwoKeysOfTheScale(String method, String preset, String latency) {
    Sound sound = new Sound(3.2);
    double[] pitches = {60.75, 66.25, 61.25, 65.75};
    for (int i = 0; i < pitches.length; i++) {
      sound.struck(0.2 + 0.75 * i, 0.5, pitches[i], 1);
    }
    Settings settings = SOLO.withMethod(method).with("preset", preset).with("latency", latency);
    assertEquals(List.of(61, 66, 61, 66), sound.pitches(settings));
    assertEquals(List.of(60, 67, 62, 65), sound.pitches(settings.with("scale", "C major")));
    assertEquals(
        List.of(61, 68, 63, 66), sound.pitches(settings.with("scale", "C major").withTranspose(1)));
  }

  @Test
  void theScaleFollowsTheTuning() {
    double down = Pitches.pitch(415) - 69;
    Sound sound = new Sound(1.8).struck(0.2, 0.5, 60.75 + down, 1).struck(1, 0.5, 66.25 + down, 1);
    Settings settings = Settings.defaults().withTuningHz(415).with("scale", "C major");
    assertEquals(List.of(60, 67), sound.pitches(settings));
  }

  @Test
  void theRangeIsThatOfTheInstrumentHeard() {
    Sound sound = new Sound(1.8).struck(0.2, 0.5, 48, 1).struck(1, 0.5, 60, 1);
    assertEquals(List.of(72), sound.pitches(SOLO.withRange(40, 55).withTranspose(24)));
  }

  @Test
  void bendsDoNotUndoTheScale() {
    Sound sound = new Sound(1.5).held(0.2, 1, 61.3);
    assertEquals(30, centsAt(sound.notes(SOLO).get(0), 0.7), 5);
    Note note = sound.notes(SOLO.with("scale", "C major")).get(0);
    assertEquals(62, note.pitch());
    assertEquals(0, centsAt(note, 0.7), 5);
  }

  @ParameterizedTest
  @CsvSource({
    "solo, auto, true",
    "solo, off, false",
    "bass, auto, false",
    "bass, on, true",
    "guitar, auto, false",
    "guitar, on, true"
  })
  void bendsAreSwitched(String preset, String mode, boolean bent) {
    Settings settings = SOLO.with("preset", preset).with("bends", mode);
    Note note = new Sound(1.2).struck(0.2, 0.8, 55.3, 1).notes(settings).get(0);
    assertEquals(bent, settings.bends());
    assertEquals(bent ? 30 : 0, centsAt(note, 0.6), 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"best", "balanced"})
  void expressionFollowsASwell(String latency) {
    // From -18 dB up to 0 dB and down again.
    Sound sound =
        new Sound(3).tone(0.3, 2, age -> 62, age -> Math.pow(10, -0.9 * Math.abs(age - 1)), 1);
    Settings settings = SOLO.with("latency", latency);
    Analysis analysis = sound.analysis(settings);
    assertEquals(List.of(), analysis.performance(settings).expression());

    Performance played = analysis.performance(settings.withExpression(11));
    analysis.close();
    assertEquals(sound.notes(settings), played.notes());
    List<ControlChange> curve = played.expression();
    assertEquals(played.notes().get(0).onsetSeconds(), curve.get(0).seconds());
    int[] values = {
      valueAt(curve, 0.7), valueAt(curve, 1), valueAt(curve, 1.3), valueAt(curve, 1.9)
    };
    assertTrue(values[0] + 8 < values[1] && values[1] + 8 < values[2], curve.toString());
    assertEquals(values[0], values[3], 4);
    assertFalse(curve.stream().anyMatch(point -> point.seconds() > 2.6));
  }

  private static double centsAt(Note note, double seconds) {
    return note.bends().stream()
        .filter(bend -> bend.seconds() <= seconds)
        .mapToDouble(Bend::cents)
        .reduce(0, (earlier, later) -> later);
  }

  private static int valueAt(List<ControlChange> curve, double seconds) {
    return curve.stream()
        .filter(point -> point.seconds() <= seconds)
        .mapToInt(ControlChange::value)
        .reduce(0, (earlier, later) -> later);
  }
}
