package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.output.NoteMerger;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ControllersTest extends Host {
  private LiveControl control;
  private Receiver receiver;

  @BeforeEach
  void open() throws Exception {
    MidiDevice device = openDevice();
    control = (LiveControl) device;
    receiver = device.getReceiver();
  }

  @Test
  void aProgramChangePicksThePreset() throws Exception {
    receiver.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 5, 4, 0), -1);
    assertEquals(Preset.VOICE, control.settings().preset());
    receiver.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 99, 0), -1);
    assertEquals(Preset.VOICE, control.settings().preset());
  }

  @Test
  void aPresetWithPartsIsPickedUnlessTheChannelsAreTaken() throws Exception {
    receiver.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 7, 0), -1);
    assertEquals(Preset.DRUMS, control.settings().preset());
    control.update(Settings.live().withMpe(true));
    receiver.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 6, 0), -1);
    assertEquals(Preset.AUTO, control.settings().preset());
  }

  @Test
  void controllersSetTheirSettingsUntilAReset() throws Exception {
    Settings initial = control.settings();
    send(102, 64);
    assertEquals(initial, control.settings());
    send(102, 127);
    send(103, 40);
    send(104, 80);
    send(105, 8);
    send(106, 67);
    assertEquals(
        initial.withSensitivity(1).withRange(40, 80).withMinDurationSeconds(0.08).withGateDb(-60),
        control.settings());
    send(121, 0);
    assertEquals(initial, control.settings());
  }

  @Test
  void noMessageIsRefused() throws Exception {
    for (int controller = 0; controller < 128; controller++) {
      send(controller, 127);
      send(controller, 0);
    }
    send(102, 0);
    receiver.send(new MetaMessage(0x2F, new byte[0], 0), -1);
    assertEquals(0, control.settings().sensitivity(), "a meta event is no reset");
    receiver.send(new ShortMessage(ShortMessage.SYSTEM_RESET), -1);
    assertEquals(0.5, control.settings().sensitivity());
  }

  @Test
  void theRangeChangesForALineThatIsAlreadyOpen() throws Exception {
    try (SourceDataLine line = line(Audio.MONO)) {
      send(103, 64);
      write(line, Audio.two());
    }
    heard.assertPlayed(67);
  }

  @Test
  void aClosedReceiverSaysSo() {
    receiver.close();
    assertThrows(IllegalStateException.class, () -> send(123, 0));
  }

  @Test
  void ourOwnProgramChangesComingBackChangeNothing() throws Exception {
    control.update(control.settings().withPreset(Preset.GUITAR));
    device().getTransmitter().setReceiver(receiver);
    NoteMerger.Input input = LiveSession.ofDevice().merger().addInput();

    input.noteOn(Track.of(Part.INSTRUMENT), 60, 90, 0);
    LiveSession.ofDevice().awaitDelivered();
    assertEquals(0, heard.only(ShortMessage.PROGRAM_CHANGE).get(0).data1());
    assertEquals(Preset.GUITAR, control.settings().preset());
  }

  @Test
  void allNotesOffEndsWhatSounds() throws Exception {
    // A source that never ends its note by itself.
    LiveSession.ofDevice().merger().addInput().noteOn(Track.of(Part.INSTRUMENT), 64, 90, 0);
    heard.awaitNote(64);
    send(123, 0);
    heard.awaitSilence();
  }

  private void send(int controller, int value) throws InvalidMidiDataException {
    receiver.send(new ShortMessage(ShortMessage.CONTROL_CHANGE, controller, value), -1);
  }
}
