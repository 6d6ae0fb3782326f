package dev.amt.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Dynamics;
import dev.amt.engine.Note;
import dev.amt.engine.Patch;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.io.PatchFile;
import dev.amt.io.TestRecordings;
import dev.amt.plugin.LiveTranscriber;
import dev.amt.studio.internal.live.Tuner;
import java.awt.Component;
import java.awt.Frame;
import java.io.Closeable;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

/**
 * The live panel on a stage. A sound server that the test makes up gives the sound and the MIDI.
 */
class LiveStageTest extends WindowFixture {
  private static final int RATE = TestRecordings.RATE;
  private static final float[] SILENCE = new float[RATE];

  private final Set<String> down = ConcurrentHashMap.newKeySet();
  // Each is played again and again.
  private volatile float[] left = SILENCE;
  private volatile float[] right = SILENCE;
  private volatile Receiver footswitch;

  private final class Server implements LivePorts {
    @Override
    public String name() {
      return "Stage";
    }

    @Override
    public List<String> audioInputs() {
      return List.of("desk");
    }

    @Override
    public List<String> midiOutputs() {
      return List.of("rack");
    }

    @Override
    public List<String> midiInputs() {
      return List.of("pedals");
    }

    @Override
    public AudioInputStream openAudio(String input) {
      long start = System.nanoTime();
      InputStream bytes =
          new InputStream() {
            private int frame;

            @Override
            public int read() {
              throw new AssertionError("audio is read in whole frames");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
              ByteBuffer out = ByteBuffer.wrap(into, offset, length);
              for (float[] one = left, other = right; out.hasRemaining(); frame++) {
                out.putShort((short) (32767 * one[frame % one.length]))
                    .putShort((short) (32767 * other[frame % other.length]));
              }
              LockSupport.parkNanos(start + frame * 1_000_000_000L / RATE - System.nanoTime());
              return length;
            }
          };
      return new AudioInputStream(
          bytes, new AudioFormat(RATE, 16, 2, true, true), AudioSystem.NOT_SPECIFIED);
    }

    @Override
    public Receiver openOutput(String output) {
      return new Keys(down);
    }

    @Override
    public Closeable openInput(String input, Receiver receiver) {
      footswitch = receiver;
      return () -> footswitch = null;
    }

    @Override
    public Optional<String> failure() {
      return Optional.empty();
    }
  }

  @Override
  protected Optional<LivePorts> server() {
    return Optional.of(new Server());
  }

  private static float[] held(double tuningHz, int... pitches) {
    return TestRecordings.render(
        IntStream.of(pitches).mapToObj(pitch -> new Note(0.1, 1.2, pitch, 80)).toList(),
        1.5,
        tuningHz);
  }

  private void choose(Component panel, String list, String item) throws Exception {
    JComboBox<?> box = Ui.get(() -> Ui.find(panel, JComboBox.class, list));
    Ui.run(box::firePopupMenuWillBecomeVisible);
    Ui.await(
        item,
        () ->
            box.isEditable()
                || IntStream.range(0, box.getItemCount())
                    .mapToObj(box::getItemAt)
                    .anyMatch(item::equals));
    Ui.run(() -> box.setSelectedItem(item));
  }

  private static String shown(Component panel, String list) {
    return String.valueOf(Ui.find(panel, JComboBox.class, list).getSelectedItem());
  }

  private void plugIn() throws Exception {
    choose(live, "Input", "Stage: desk");
    choose(live, "MIDI output", "Stage: rack");
    click(live, "Listen");
  }

  @Test
  void aSingingGuitaristSetsUpOnceAndFindsItAllAgain() throws Exception {
    left = held(444, 69);
    right = held(440, 45, 52, 60);
    plugIn();
    choose(live, "Preset", "Voice");
    click(live, "Add an instrument");
    Ui.await("the second tab", () -> shown(live, "MIDI channel").equals("2"));
    choose(live, "Preset", "Guitar");
    choose(live, "Min. duration", "20");
    Set<String> both = Set.of("1:69", "2:45", "2:52", "2:60");
    Ui.await("both", () -> down.equals(both));
    Ui.await("the chord", () -> Ui.find(live, JLabel.class, "Chord").getText().equals("Am"));
    click(live, "Instrument 1");
    Ui.await("the tuner", () -> Ui.find(live, Tuner.class).reading().equals("A4 +16"));
    choose(live, "Tuning", "444");
    Ui.await("the tuner in tune", () -> Ui.find(live, Tuner.class).reading().equals("A4 0"));
    click(live, "Save the patch");
    dialog("Save the patch");
    enter("Duo");
    Ui.await("the name", () -> shown(live, "Patch").equals("Duo"));
    Patch duo =
        new Patch(
            "Duo",
            List.of(
                Settings.live().withPreset(Preset.VOICE).withChannel(1).withTuningHz(444),
                Settings.live()
                    .withPreset(Preset.GUITAR)
                    .withChannel(2)
                    .withMidiChannel(2)
                    .withMinDurationSeconds(0.02)));
    assertEquals(List.of(duo), PatchFile.in(home).read());

    choose(live, "Gate", "-70 dB");
    Patch edited = Ui.get(live::patch);
    Ui.await(
        "its memory", () -> new PatchFile(home.resolve("live-patch.json")).read().contains(edited));
    killAndRestart();
    assertEquals(edited, Ui.get(live::patch));
    assertEquals("Stage: rack", Ui.get(() -> shown(live, "MIDI output")));
    Ui.await("both again", () -> live.isListening() && live.isSettled() && down.equals(both));
    screenshot("Duo");

    choose(live, "Patch", "Default settings");
    assertEquals(Patch.of(Settings.live()), Ui.get(live::patch));
    Ui.await("one instrument", () -> down.contains("1:45") && !down.contains("2:45"));
    click(live, "Remedy");
    assertEquals(edited, Ui.get(live::patch));
    click(live, "Listen");
    Ui.await("silence", () -> live.isSettled() && down.isEmpty());
  }

  @Test
  void whatTheInputOrTheOtherInstrumentRulesOutIsTakenBack() throws Exception {
    right = held(440, 52);
    plugIn();
    click(live, "Add an instrument");
    Ui.await("the second", () -> down.contains("2:52"));
    Patch two = Ui.get(live::patch);
    choose(live, "MIDI channel", "1");
    Ui.await(
        "its own channel",
        () -> problem(live).contains("MIDI channel 1") && shown(live, "MIDI channel").equals("2"));
    choose(live, "Audio channel", "5");
    Ui.await(
        "a channel that exists",
        () -> problem(live).contains("no channel 5") && shown(live, "Audio channel").equals("2"));
    assertEquals(two, Ui.get(live::patch));
    Ui.await("the second again", () -> live.isListening() && down.contains("2:52"));
  }

  @Test
  void aFootswitchSteersThePanel() throws Exception {
    Patch bass =
        Patch.of(Settings.live().withPreset(Preset.BASS).withTranspose(-12)).withName("Low");
    PatchFile.in(home).save(bass);
    left = held(440, 52);
    choose(live, "Footswitch", "Stage: pedals");
    plugIn();
    Ui.await("the footswitch", () -> footswitch != null && down.contains("1:52"));
    footswitch.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 8, 0), -1);
    Ui.await("the patch", () -> shown(live, "Patch").equals("Low") && down.equals(Set.of("1:40")));
    footswitch.send(new ShortMessage(ShortMessage.CONTROL_CHANGE, 106, 77), -1);
    Ui.await("the gate", () -> shown(live, "Gate").equals("-50 dB"));
    footswitch.send(new ShortMessage(ShortMessage.CONTROL_CHANGE, 121, 0), -1);
    Ui.await("the reset", () -> live.patch().equals(bass));
    click(live, "Listen");
    Ui.await("the footswitch to be let go", () -> footswitch == null);
  }

  @Test
  void aHostsTranscriberIsShownSteeredAndCalibrated() throws Exception {
    try (LiveTranscriber host = LiveTranscriber.open(Settings.live().withVelocity(100));
        LiveWindow hosted = LiveWindow.open("Track 1", host)) {
      host.addListener(hosted.listener());
      Callable<Optional<Frame>> frame =
          () ->
              Stream.of(Frame.getFrames())
                  .filter(one -> one.isShowing() && one.getTitle().equals("Track 1"))
                  .findFirst();
      Ui.await("the window", () -> frame.call().isPresent());
      Frame panel = Ui.get(frame).orElseThrow();
      assertEquals(
          0,
          Ui.get(
              () ->
                  Ui.all(panel, JComboBox.class)
                      .filter(box -> "MIDI output".equals(box.getName()))
                      .count()));
      choose(panel, "Bend range", "12");
      Ui.await("the host to hear of it", () -> host.settings().bendRange().isPresent());
      Settings automated = host.settings().withTranspose(3);
      host.update(automated);
      Ui.await("the host's change", () -> shown(panel, "Transpose").equals("3"));

      Ui.run(() -> Ui.find(panel, AbstractButton.class, "Calibrate").doClick());
      Ui.await("the velocities as heard", () -> host.settings().velocity().isEmpty());
      List<Note> notes =
          IntStream.range(0, 9)
              .mapToObj(i -> new Note(0.5 + i, 1.0 + i, 55 + i, i < 4 ? 20 : 90))
              .toList();
      Path wav =
          TestRecordings.wav(home.resolve("soft-hard.wav"), TestRecordings.render(notes, 9.5, 440));
      host.read(AudioSystem.getAudioInputStream(wav.toFile()));
      Ui.await("the result", () -> !host.settings().dynamics().equals(Dynamics.OFF));
      Settings found = host.settings();
      assertEquals(automated.withGateDb(found.gateDb()).withDynamics(found.dynamics()), found);
      Ui.await(
          "its report",
          () ->
              problem(panel).startsWith("Calibrated")
                  && shown(panel, "Dynamics").equals(found.dynamics().toString()));
    }
  }
}
