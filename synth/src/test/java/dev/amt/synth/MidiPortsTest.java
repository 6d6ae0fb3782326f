package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;

class MidiPortsTest {
  private final MidiDevice one = port("IAC Bus 1");
  private final MidiDevice ten = port("IAC Bus 10");

  @Test
  void aWholeNameOrAnUnambiguousPartPicksAPort() throws Exception {
    assertSame(one, MidiPorts.find("iac bus 1", List.of(ten, one), "output"));
    assertSame(ten, MidiPorts.find("10", List.of(ten, one), "output"));
    assertTrue(
        assertThrows(
                MidiUnavailableException.class,
                () -> MidiPorts.find("IAC", List.of(ten, one), "output"))
            .getMessage()
            .contains("IAC Bus 10, IAC Bus 1"));
  }

  @Test
  void aDescriptionCountsWhereNoNameFits() throws Exception {
    MidiDevice bus = mock(MidiDevice.class);
    when(bus.getDeviceInfo()).thenReturn(new MidiDevice.Info("Bus 1", "", "IAC Driver", "") {});
    assertSame(bus, MidiPorts.find("iac", List.of(port("Piano"), bus), "output"));
    assertSame(one, MidiPorts.find("iac", List.of(bus, one), "output"));
  }

  @Test
  void messagesAreSentToBePlayedAtOnce() throws Exception {
    Receiver port = mock(Receiver.class);
    when(one.getReceiver()).thenReturn(port);
    ShortMessage note = new ShortMessage(ShortMessage.NOTE_ON, 60, 90);
    try (Receiver receiver = MidiPorts.open(one)) {
      receiver.send(note, 5_000_000);
    }
    verify(port).send(note, -1);
    verify(one).close();
  }

  @Test
  void aBusyPortIsNamed() throws Exception {
    doThrow(new MidiUnavailableException("in use")).when(one).open();
    assertTrue(
        assertThrows(MidiUnavailableException.class, () -> MidiPorts.open(one))
            .getMessage()
            .contains("'IAC Bus 1'"));
  }

  private static MidiDevice port(String name) {
    MidiDevice device = mock(MidiDevice.class);
    when(device.getDeviceInfo()).thenReturn(new MidiDevice.Info(name, "", "", "") {});
    return device;
  }
}
