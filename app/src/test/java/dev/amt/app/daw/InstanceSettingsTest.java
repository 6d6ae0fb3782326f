package dev.amt.app.daw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceSettingsTest {
  private final InstanceSettings instance = new InstanceSettings();
  private final int[] host = HostParameter.initialValues();

  private static int index(String symbol) {
    return HostParameter.ALL.stream().map(HostParameter::symbol).toList().indexOf(symbol);
  }

  private void move(String symbol, int value) {
    host[index(symbol)] = value;
    instance.follow(host);
  }

  private InstanceSettings reopened() {
    InstanceSettings again = new InstanceSettings();
    again.restore(instance.takeState().orElseThrow());
    again.follow(host);
    return again;
  }

  /** Sessions hold these places and values. Only add to the ends. */
  @Test
  void theParametersStayWhereSessionsExpectThem() {
    assertEquals(
        "panel 0 1, status 0 11, preset 0 7, latency 0 2, sensitivity 0 100, lowest 20 108,"
            + " highest 20 108, gate -120 0, scale 0 13, tonic 0 11, transpose -48 48, bends 0 2,"
            + " bend_range 0 96, mpe 0 1, velocity 0 127, min_duration 0 500, pedal 0 1,"
            + " channel 0 2, midi_channel 1 16, bypass 0 1",
        HostParameter.ALL.stream()
            .map(each -> each.symbol() + " " + each.least() + " " + each.most())
            .collect(Collectors.joining(", ")));
    assertEquals(
        "[auto, piano, guitar, bass, voice, solo, band, drums][low, balanced, best][auto, on, off]"
            + "[off, major, minor, harmonic minor, melodic minor, major pentatonic,"
            + " minor pentatonic, blues, dorian, phrygian, lydian, mixolydian, locrian,"
            + " as in the panel]",
        Stream.of("preset", "latency", "bends", "scale")
            .map(symbol -> HostParameter.ALL.get(index(symbol)).labels().toString())
            .collect(Collectors.joining()));
  }

  @Test
  void everyValueOfEveryParameterIsASettingAndReadsBack() {
    for (HostParameter each : HostParameter.ALL) {
      int initial = host[each.index()];
      for (int value = each.least(); value <= each.most(); value++) {
        if (!each.equals(HostParameter.SCALE) || value < each.most()) {
          move(each.symbol(), value);
          assertEquals(HostStatus.LISTENING, instance.status(), each.symbol() + " " + value);
        }
      }
      move(each.symbol(), initial);
      assertEquals(Settings.live(), instance.settings());
    }
  }

  @Test
  void theValuesMeanWhatTheySay() {
    Map.of("sensitivity", 70, "gate", -60, "scale", 2, "tonic", 6, "min_duration", 80, "channel", 2)
        .forEach(this::move);
    assertEquals(
        Settings.live()
            .withSensitivity(0.7)
            .withGateDb(-60)
            .with("scale", "F# minor")
            .withMinDurationSeconds(0.08)
            .withChannel(2),
        instance.settings());
  }

  @Test
  void oneEndOfTheRangeFollowsThePreset() {
    move("lowest", 40);
    move("preset", 3);
    assertEquals("40-67", instance.settings().text("range"));
    move("preset", 2);
    assertEquals("40-88", instance.settings().text("range"));
  }

  @Test
  void aRefusedValueWaitsUntilItFitsAlsoAcrossSessions() {
    move("mpe", 1);
    move("preset", 6);
    assertEquals(HostStatus.REFUSED, instance.status());
    InstanceSettings again = reopened();
    assertEquals(Settings.live().withMpe(true), again.settings());
    assertEquals(Map.of(), again.takeRequests());
    move("mpe", 0);
    again.follow(host);
    for (InstanceSettings each : List.of(instance, again)) {
      assertEquals(Settings.live().withPreset(Preset.BAND), each.settings());
      assertEquals(HostStatus.LISTENING, each.status());
    }
  }

  @Test
  void theHostFollowsThePanelWithoutRoundingIt() {
    Settings patch =
        Settings.live().withGateDb(-60.4).with("scale", "C,D,F#").with("dynamics", "17-42");
    instance.update(patch);
    Map<Integer, Integer> requests = instance.takeRequests();
    assertEquals(Map.of(index("gate"), -60, index("scale"), 13), requests);
    requests.forEach((index, value) -> host[index] = value);
    instance.follow(host);
    assertEquals(patch, instance.settings());
    assertEquals(HostStatus.LISTENING, instance.status());
    assertEquals(patch, reopened().settings());
  }

  @Test
  void aChangeThatIsTakenBackAtOnceIsTakenBackInTheHost() {
    instance.update(Settings.live().withTranspose(1));
    instance.takeRequests();
    instance.update(Settings.live());
    assertEquals(Map.of(index("transpose"), 0), instance.takeRequests());
  }

  @Test
  void thePanelWinsOverAHostThatDoesNotFollowUntilThatMoves() {
    move("transpose", 3);
    instance.update(instance.settings().withTranspose(-12).withRange(40, 76));
    InstanceSettings again = reopened();
    assertEquals(instance.settings(), again.settings());
    assertEquals(HostStatus.OVERRULED, again.status());
    move("lowest", 45);
    move("transpose", 4);
    assertEquals(Settings.live().withTranspose(4).withRange(45, 76), instance.settings());
  }

  @Test
  void thePanelCannotSetWhatTheEngineRefuses() {
    assertThrows(
        IllegalArgumentException.class, () -> instance.update(Settings.live().withChannel(3)));
    assertEquals(Settings.live(), instance.settings());
  }

  @Test
  void aStateOfVersion1Opens() {
    instance.restore("version=1&preset=voice&scale=A+minor&expression=11&host.preset=4");
    assertEquals(
        Settings.live().withPreset(Preset.VOICE).with("scale", "Am").withExpression(11),
        instance.settings());
    assertEquals(Map.of(index("scale"), 2, index("tonic"), 9), instance.takeRequests());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"version=2", "version=1&new=1", "version=1&gate=%", "version=1&channel=3", "&="})
  void aStateThatCannotBeReadWholeIsNotReplaced(String state) {
    instance.restore(state);
    assertEquals(HostStatus.UNREADABLE, instance.status());
    assertEquals(Optional.empty(), instance.takeState());
  }

  @Test
  void anyAutomationComesBackWithTheSession() {
    Random random = new Random(24);
    for (int i = 0; i < 300; i++) {
      HostParameter each = HostParameter.ALL.get(random.nextInt(host.length));
      int value =
          random.nextBoolean() ? each.least() : random.nextInt(each.least(), each.most() + 1);
      boolean moves = value != host[each.index()];
      move(each.symbol(), value);
      if (moves && i % 10 == 0) {
        assertEquals(instance.settings(), reopened().settings(), Arrays.toString(host));
      }
    }
  }
}
