package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Properties;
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

  @Property(seed = "1")
  void everyKeyIsReadBackFromItsName(@ForAll @IntRange(max = 127) int pitch) {
    assertEquals(pitch, Pitches.parse(Pitches.name(pitch)));
  }
}
