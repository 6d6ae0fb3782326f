package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Properties;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Settings DEFAULTS = Settings.defaults();

  @ParameterizedTest
  @ValueSource(strings = {"E2-Bb5", "40-82", " e2 .. a#5 ", "E2:B♭5", "E2–82"})
  void readsRangesAsPeopleTypeThem(String text) {
    assertEquals(DEFAULTS.withRange(40, 82), DEFAULTS.with("range", text));
  }

  @Test
  void readsItsOwnTextsBack() {
    Settings changed =
        Settings.live()
            .withMethod("hps")
            .with("option", "a=1,2;b=x")
            .withPreset(Preset.GUITAR)
            .withRange(40, 82)
            .withMinDurationSeconds(1e-4)
            .withTuningHz(432.25)
            .withGateDb(-50)
            .with("scale", "F# dorian")
            .withTranspose(-3)
            .withExpression(11)
            .withChannel(2)
            .withVelocity(90)
            .with("dynamics", "17-42")
            .withBendRange(12)
            .withPedal(true);
    Settings read = DEFAULTS;
    for (Map.Entry<String, String> text : changed.texts().entrySet()) {
      read = read.with(text.getKey(), text.getValue());
    }
    assertEquals(changed, read);
    assertEquals(Map.of(), DEFAULTS.texts());
    for (String name : changed.texts().keySet()) {
      read = name.equals("option") ? read : read.with(name, DEFAULTS.text(name));
    }
    assertEquals(Set.of("option"), read.texts().keySet());
  }

  @Test
  void readsUnitsAndDecimalCommas() {
    assertEquals(DEFAULTS.withMinDurationSeconds(0.08), DEFAULTS.with("min-duration", "80 ms"));
    assertEquals(DEFAULTS.withMinDurationSeconds(0.08), DEFAULTS.with("min-duration", "0,08"));
    assertEquals(DEFAULTS.withTuningHz(432), DEFAULTS.with("tuning", "432Hz"));
    assertEquals(DEFAULTS, DEFAULTS.withTuningHz(432).with("tuning", "AUTO"));
    assertEquals(DEFAULTS.withSensitivity(0.7), DEFAULTS.with("sensitivity", "70%"));
    assertEquals(DEFAULTS.withGateDb(-50), DEFAULTS.with("gate", "-50 dB"));
  }

  @ParameterizedTest
  @CsvSource({
    "sensitivity, 2",
    "sensitivity, NaN",
    "range, C6-C2",
    "range, wide",
    "min-duration, 80",
    "tuning, 44",
    "preset, tuba",
    "method, magic",
    "gate, 10",
    "option, x",
    "colour, red"
  })
  void refusalNamesTheSetting(String name, String text) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.with(name, text)).getMessage();
    assertTrue(message.contains(name), message);
  }

  @ParameterizedTest
  @CsvSource({
    "scale, H major, harmonic minor",
    "scale, C, 'A,C,D,E,G'",
    "scale, C magic, dorian",
    "transpose, 1.5, -48 to 48",
    "transpose, 49, -48 to 48",
    "bends, maybe, 'auto, on, off'",
    "expression, loud, 1 to 119",
    "expression, 64, 64-69",
    "expression, 120, 1 to 119",
    "midi-channel, 0, 1 to 16",
    "midi-channel, 99999999999, 1 to 16",
    "pedal, 1, 'true, false'"
  })
  void refusalListsTheGoodValues(String name, String text, String choices) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.with(name, text)).getMessage();
    assertTrue(message.startsWith(name) && message.contains(choices), message);
  }

  @ParameterizedTest
  @CsvSource({
    "A minor, 'C,D,E,F,G,A,B'",
    "am, 'c d e f g a b'",
    "Bb-Major, 'Bb, C, D, Eb, F, G, A'",
    "B flat minor pentatonic, 'A#,C#,D#,F,G#'",
    "F♯ blues, 'F#,A,B,C,C#,E'",
    "none, 'C,C#,D,D#,E,F,F#,G,G#,A,A#,Cb'"
  })
  void readsScalesAsPeopleTypeThem(String name, String keys) {
    Scale scale = DEFAULTS.with("scale", name).scale();
    assertEquals(Scale.parse(keys), scale);
    assertEquals(scale, Scale.parse(scale.toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "scale, A minor, off",
    "transpose, +12, 0",
    "bends, on, auto",
    "expression, 11, off",
    "midi-channel, 16, 1",
    "pedal, on, false"
  })
  void aPlayersSettingIsAPropertyAndCanBeUndone(String name, String text, String undo) {
    Properties properties = new Properties();
    properties.setProperty("amt." + name, text);
    Settings changed = DEFAULTS.withProperties(properties).withGateDb(DEFAULTS.gateDb());
    assertNotEquals(DEFAULTS, changed);
    assertEquals(DEFAULTS, changed.with(name, undo));
  }

  @Test
  void mpeAndAChannelAreRefusedInEitherOrder() {
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withMpe(true).withMidiChannel(2));
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withMidiChannel(2).withMpe(true));
  }

  @Test
  void rangeOutranksThePresetInAnyOrder() {
    assertEquals(35, DEFAULTS.withPreset(Preset.GUITAR).lowestPitch());
    assertEquals(30, DEFAULTS.withRange(30, 60).withPreset(Preset.GUITAR).lowestPitch());
  }

  @Test
  void readsProperties() {
    Properties properties = new Properties();
    properties.setProperty("amt.latency", "low");
    properties.setProperty("amt.mpe", "true");
    properties.setProperty("amt.preset", "");
    assertEquals(
        DEFAULTS.withLatency(Latency.LOW).withMpe(true), DEFAULTS.withProperties(properties));
  }

  @Test
  void aPartPicksTheBandOnlyWhereNoInstrumentIsNamed() {
    Properties properties = new Properties();
    properties.setProperty("amt.part", "bass");
    properties.setProperty("amt.preset", "auto");
    assertEquals(Preset.BAND, DEFAULTS.withProperties(properties).preset());
    properties.setProperty("amt.preset", "guitar");
    properties.setProperty("amt.method", "hps");
    assertEquals(Preset.GUITAR, DEFAULTS.withProperties(properties).preset());
  }

  @Property(seed = "1")
  void everyKeyIsReadBackFromItsName(@ForAll @IntRange(max = 127) int pitch) {
    assertEquals(pitch, Pitches.parse(Pitches.name(pitch)));
  }
}
