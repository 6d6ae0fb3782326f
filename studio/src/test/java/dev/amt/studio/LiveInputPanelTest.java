package dev.amt.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.BendMode;
import dev.amt.engine.Note;
import dev.amt.engine.Scale;
import dev.amt.engine.Settings;
import dev.amt.io.TestRecordings;
import dev.amt.studio.internal.live.DeviceChooser;
import dev.amt.studio.internal.live.DeviceLists;
import dev.amt.studio.internal.live.KeyboardView;
import dev.amt.studio.internal.live.LevelMeter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveInputPanelTest extends WindowFixture {
  @TempDir Path folder;
  private Process player;

  @AfterEach
  void stopPlaying() throws InterruptedException {
    if (player != null) {
      player.destroy();
      player.waitFor();
    }
  }

  @Test
  void soundAtTheInputLightsTheKeysAndTheMeter() throws Exception {
    LiveInputPanel panel = live;
    KeyboardView keyboard = Ui.get(() -> Ui.find(panel, KeyboardView.class));
    LevelMeter meter = Ui.get(() -> Ui.find(panel, LevelMeter.class));

    click(panel, "Listen");
    awaitListening(panel);
    Ui.await("the meter", () -> keepPlaying() && meter.litLamps() > 10);
    Ui.await("E4", () -> keepPlaying() && keyboard.lit().contains(64));
    screenshot("Live");

    click(panel, "Listen");
    Ui.await("the lights to go out", () -> keyboard.lit().isEmpty() && meter.litLamps() == 0);
    assertEquals("", Ui.get(() -> problem(panel)));
  }

  @Test
  void aHostEmbedsThePanelAndIsLeftNoNoteOrThread() throws Exception {
    Keys received = new Keys(ConcurrentHashMap.newKeySet());
    UIManager.setLookAndFeel(UIManager.getCrossPlatformLookAndFeelClassName());
    LiveInputPanel panel = Ui.get(LiveInputPanel::new);
    JFrame host = Ui.get(JFrame::new);
    Ui.run(
        () -> {
          host.add(panel);
          host.setBounds(window.getBounds());
          host.setVisible(true);
          panel.addReceiver(received);
          panel.start();
        });
    try {
      awaitListening(panel);
      Ui.await("E4", () -> keepPlaying() && received.down().contains("1:64"));
      screenshot("Embedded");
    } finally {
      Ui.run(host::dispose);
    }

    assertEquals("Metal", UIManager.getLookAndFeel().getID());
    assertFalse(Ui.get(panel::isListening));
    Ui.await(
        "the threads to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().startsWith("AMT studio")));
    assertEquals(Set.of(), received.down());
  }

  @Test
  void thePlayersControlsChangeTheNotesWhileItListens() throws Exception {
    Keys received = new Keys(ConcurrentHashMap.newKeySet());
    Ui.run(
        () -> {
          live.addReceiver(received);
          live.start();
        });
    Ui.await("E4", () -> keepPlaying() && received.down().contains("1:64"));
    Map<String, String> choices =
        Map.of(
            "Scale",
            "C,F,G",
            "Transpose",
            "-12",
            "Bends",
            "off",
            "Expression",
            "11",
            "MIDI channel",
            "3",
            "Pedal",
            "on");
    Ui.run(
        () ->
            choices.forEach(
                (name, value) -> Ui.find(live, JComboBox.class, name).setSelectedItem(value)));
    Ui.await(
        "F3 alone, on channel 3", () -> keepPlaying() && received.down().equals(Set.of("3:53")));
    assertEquals(
        Settings.live()
            .withScale(Scale.parse("C,F,G"))
            .withTranspose(-12)
            .withBendMode(BendMode.OFF)
            .withExpression(11)
            .withMidiChannel(3)
            .withPedal(true),
        Ui.get(live::settings));
    screenshot("Controls");
  }

  @Test
  void aRefusedValueIsTakenBackAndTheGoodOnesAreListed() throws Exception {
    JComboBox<?> scale = Ui.get(() -> Ui.find(live, JComboBox.class, "Scale"));
    Ui.run(() -> scale.setSelectedItem("H major"));
    Ui.await("the old value", () -> "off".equals(scale.getSelectedItem()));
    assertTrue(Ui.get(() -> problem(live)).contains("dorian"));
    assertEquals(Settings.live(), Ui.get(live::settings));
    screenshot("Refused");
  }

  @Test
  void aMissingDeviceIsReportedInTheWindow() throws Exception {
    LiveInputPanel panel = live;
    DeviceChooser input = Ui.get(() -> Ui.find(panel, DeviceChooser.class, "Input"));
    DeviceChooser output = Ui.get(() -> Ui.find(panel, DeviceChooser.class, "MIDI output"));

    Ui.run(() -> input.choose("Unplugged microphone"));
    click(panel, "Listen");
    Ui.await(
        "the input's problem",
        () -> problem(panel).contains("Unplugged microphone") && !panel.isListening());

    Ui.run(() -> input.choose(DeviceLists.DEFAULT_INPUT));
    Ui.run(() -> output.choose("Unplugged piano"));
    click(panel, "Listen");
    Ui.await("the output's problem", () -> problem(panel).contains("Unplugged piano"));
    assertTrue(Ui.get(panel::isListening));
    assertEquals(DeviceLists.NONE, Ui.get(output::chosen));
  }

  private static void awaitListening(LiveInputPanel panel) throws Exception {
    Ui.await(
        "the input",
        () -> Ui.find(panel, JLabel.class, "Live status").getText().startsWith("Listening"));
  }

  /** Plays E4 into the test's sink again and again, however long a slow machine takes. */
  private boolean keepPlaying() throws Exception {
    if (player == null || !player.isAlive()) {
      List<Note> notes =
          IntStream.range(0, 4).mapToObj(i -> new Note(0.2 + i, 1.0 + i, 64, 100)).toList();
      Path wav =
          TestRecordings.wav(folder.resolve("e4.wav"), TestRecordings.render(notes, 4.2, 440));
      player = new ProcessBuilder("paplay", wav.toString()).start();
    }
    return true;
  }
}
