package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.amt.engine.Note;
import dev.amt.plugin.internal.device.TranscriberDeviceProvider;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.FakeKeyboard;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceTransmitter;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Transmitter;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceTest extends Host {
  @Test
  void listingOpensNothing() throws Exception {
    Mixer card =
        FakeCards.plugIn("Mic", TargetDataLine.class, mock(TargetDataLine.class), Audio.MONO);
    System.clearProperty("amt.input");
    MidiDevice device = device();
    assertTrue(device.getDeviceInfo().getDescription().contains(NAME));
    assertEquals(-1, device.getMaxTransmitters());
    device.getTransmitter().setReceiver(heard);
    assertFalse(device.isOpen());
    assertEquals(List.of(), threads());
    verify(card, never()).getLine(any());
  }

  @Test
  void everyTransmitterGetsTheNotesWheneverItWasConnected() throws Exception {
    KeptMessages early = new KeptMessages();
    device().getTransmitter().setReceiver(early);
    MidiDevice device = openDevice();
    play(Audio.two());
    heard.assertPlayed(60, 67);
    assertEquals(heard.events(), early.events());
    assertEquals(2, device.getTransmitters().size());
    device.close();
    assertEquals(List.of(), device.getTransmitters());
  }

  @Test
  void theDefaultTransmitterOpensAndClosesTheDevice() throws Exception {
    System.setProperty(Transmitter.class.getName(), "#" + NAME);
    try (Transmitter transmitter = MidiSystem.getTransmitter()) {
      transmitter.setReceiver(heard);
      MidiSystem.getTransmitter().close();
      play(Audio.two());
    }
    heard.assertPlayed(60, 67);
    assertFalse(device().isOpen());
  }

  @Test
  void aDeviceThatTheHostOpenedOutlivesTheDefaultTransmitter() throws Exception {
    System.setProperty(Transmitter.class.getName(), "#" + NAME);
    openDevice();
    MidiSystem.getTransmitter().close();
    assertTrue(device().isOpen());
  }

  @Test
  void aKeyboardStaysTheDefaultInputUnlessWeAreNamed() throws Exception {
    FakeKeyboard.plugIn();
    assertEquals(NAME, MidiSystem.getMidiDeviceInfo()[0].getName(), "we would win by order");
    assertNotEquals(
        device(), ((MidiDeviceTransmitter) MidiSystem.getTransmitter()).getMidiDevice());
    assertEquals(-1, device().getMaxTransmitters());
    System.setProperty(Transmitter.class.getName(), TranscriberDeviceProvider.class.getName());
    assertEquals(device(), ((MidiDeviceTransmitter) MidiSystem.getTransmitter()).getMidiDevice());
    System.setProperty(Transmitter.class.getName(), "#" + NAME);
    assertEquals(device(), ((MidiDeviceTransmitter) MidiSystem.getTransmitter()).getMidiDevice());
  }

  @Test
  void afterReopeningStampsAndPositionAgree() throws Exception {
    MidiDevice device = device();
    device.open();
    await("the clock", () -> device.getMicrosecondPosition() > 500_000);
    device.close();
    long reopened = System.nanoTime();
    openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      byte[] two = Audio.two();
      long before = device.getMicrosecondPosition();
      write(line, two);
      long after = device.getMicrosecondPosition();
      assertTrue(after <= (System.nanoTime() - reopened) / 1000, "the clock starts again");
      heard.awaitNote(60);
      double audioStart = heard.onset(0) - 0.2;
      assertTrue(audioStart > before / 1e6 - 0.04 && audioStart < after / 1e6 + 0.04);
    }
    List<Long> stamps = heard.events().stream().map(KeptMessages.Event::stamp).toList();
    assertEquals(stamps.stream().sorted().toList(), stamps);
  }

  @Test
  void stampsAndProgramChangesCanBeTurnedOff() throws Exception {
    System.setProperty("amt.timestamps", "false");
    System.setProperty("amt.program-changes", "false");
    // This preset has a program whatever is heard.
    System.setProperty("amt.preset", "bass");
    assertEquals(-1, openDevice().getMicrosecondPosition());
    play(Audio.two());
    heard.assertPlayed(60, 67);
    assertEquals(4, heard.events().size());
    assertTrue(heard.events().stream().allMatch(event -> event.stamp() == -1));
  }

  @Test
  void anEightyMillisecondNoteIsKept() throws Exception {
    openDevice();
    play(Audio.bytes(List.of(new Note(0.2, 0.28, 69, 90)), 0.6, Audio.MONO));
    heard.assertPlayed(69);
  }

  @Test
  void closingInTheMiddleOfANoteSendsItsNoteOffThenNothing() throws Exception {
    MidiDevice device = openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, Audio.held(64));
      heard.awaitNote(64);
      device.close();
      heard.assertPlayed(64);
      List<KeptMessages.Event> atClose = heard.events();
      write(line, Audio.two());
      assertEquals(List.of(), threads());
      assertEquals(atClose, heard.events());
    }
  }

  @Test
  void aLineOutlivesTheDeviceClosingAndOpening() throws Exception {
    try (SourceDataLine line = line(Audio.MONO)) {
      device().open();
      write(line, new byte[320]);
      device().close();
      openDevice();
      write(line, Audio.two());
    }
    heard.assertPlayed(60, 67);
  }

  @ParameterizedTest
  @CsvSource({
    "amt.latency,soon,latency",
    "amt.scale,H dur,harmonic minor",
    "amt.timestamps,perhaps,amt.timestamps",
    "amt.input,Nowhere,Nowhere"
  })
  void aBadPropertyIsNamed(String property, String value, String word) throws Exception {
    System.setProperty(property, value);
    String message = assertThrows(MidiUnavailableException.class, device()::open).getMessage();
    assertTrue(message.contains(word), message);
    assertFalse(device().isOpen());
  }
}
