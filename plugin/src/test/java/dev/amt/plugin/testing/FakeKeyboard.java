package dev.amt.plugin.testing;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** A MIDI keyboard that a test plugs in. It comes after the plugin, as a real one does. */
public final class FakeKeyboard extends MidiDeviceProvider {
  private static final MidiDevice.Info INFO = new MidiDevice.Info("Keyboard", "", "", "") {};

  static volatile MidiDevice plugged;

  public static MidiDevice plugIn() throws MidiUnavailableException {
    MidiDevice keyboard = mock(MidiDevice.class);
    Transmitter transmitter = mock(Transmitter.class);
    when(keyboard.getMaxTransmitters()).thenReturn(-1);
    when(keyboard.getTransmitter()).thenReturn(transmitter);
    plugged = keyboard;
    return keyboard;
  }

  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    return plugged == null ? new MidiDevice.Info[0] : new MidiDevice.Info[] {INFO};
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    return plugged;
  }
}
