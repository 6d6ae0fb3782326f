package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Preset;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.Host;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Hosts list the device as a MIDI input and as a MIDI output, and open and close each by itself.
 */
class InputAndOutputTest extends Host {
  private final Queue<byte[]> sound = new ConcurrentLinkedQueue<>();
  private final TargetDataLine microphone = FakeCards.microphone(Audio.MONO, sound);

  @BeforeEach
  void plugIn() throws Exception {
    FakeCards.plugIn("Mic", TargetDataLine.class, microphone, Audio.MONO);
    System.clearProperty("amt.input");
  }

  @Test
  void theMicrophoneIsOpenOnlyWhileThereIsATransmitter() throws Exception {
    MidiDevice device = device();
    device.open();
    device.getReceiver().send(voice(), -1);
    assertFalse(microphone.isOpen());
    Transmitter first = device.getTransmitter();
    device.getTransmitter().close();
    assertTrue(microphone.isOpen());
    first.close();
    assertFalse(microphone.isOpen());
    assertEquals(Optional.empty(), ((LiveControl) device).failure());
    device.getTransmitter().setReceiver(heard);
    assertHears();
  }

  @Test
  void aLevelMeterNeedsNoTransmitter() throws Exception {
    MidiDevice device = device();
    device.open();
    await(
        "the level",
        () -> {
          if (sound.isEmpty()) {
            sound.add(Audio.held(64));
          }
          return ((LiveControl) device).level() > 0;
        });
    device.getTransmitter().close();
    assertTrue(microphone.isOpen());
  }

  @ParameterizedTest(
      name = "output first {0}, opens twice {1}, closes receiver {2}, one object {3}")
  @CsvSource({
    "false, true, true, false",
    "true, true, true, false",
    "false, true, false, false",
    "false, false, true, false",
    "true, false, false, false",
    "false, true, true, true",
    "true, true, true, true"
  })
  void closingTheOutputLeavesTheInputRunning(
      boolean outputFirst, boolean opensTwice, boolean closesReceiver, boolean oneObject)
      throws Exception {
    MidiDevice input = device();
    MidiDevice output = oneObject ? input : device();
    (outputFirst ? output : input).open();
    if (opensTwice) {
      (outputFirst ? input : output).open();
    }
    input.getTransmitter().setReceiver(heard);
    Receiver receiver = output.getReceiver();
    if (closesReceiver) {
      receiver.close();
    }
    output.close();
    assertEquals(oneObject, output.isOpen());
    assertThrows(IllegalStateException.class, () -> receiver.send(voice(), -1));
    assertHears();
    input.close();
    assertFalse(device().isOpen());
    assertFalse(microphone.isOpen());
  }

  @Test
  void closingTheOutputAgainChangesNothing() throws Exception {
    MidiDevice input = openDevice();
    MidiDevice output = device();
    output.open();
    output.getReceiver();
    output.close();
    output.close();
    assertTrue(input.isOpen());
    input.close();
    openDevice();
    output.close();
    assertHears();
  }

  @Test
  void theOutputOutlivesAChangeOfInput() throws Exception {
    MidiDevice output = device();
    output.open();
    Receiver receiver = output.getReceiver();
    openDevice().close();
    assertFalse(microphone.isOpen());
    receiver.send(voice(), -1);
    MidiDevice input = openDevice();
    receiver.send(voice(), -1);
    assertEquals(Preset.VOICE, ((LiveControl) input).settings().preset());
  }

  @Test
  void oneCloseEndsADeviceThatIsPlayedAndSteered() throws Exception {
    MidiDevice device = openDevice();
    device.open();
    device.getReceiver();
    device.close();
    assertFalse(device().isOpen());
    assertFalse(microphone.isOpen());
    assertEquals(List.of(), device().getReceivers());
  }

  private void assertHears() {
    sound.add(Audio.two());
    heard.awaitNote(67);
    assertEquals(List.of(60, 67), heard.pitches());
  }

  private static ShortMessage voice() throws Exception {
    return new ShortMessage(ShortMessage.PROGRAM_CHANGE, 4, 0);
  }
}
