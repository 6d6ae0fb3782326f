package dev.amt.plugin.internal.device;

import dev.amt.plugin.internal.host.Identity;
import java.util.Objects;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;

/** Offers the device. Java Sound makes a new provider for every call, so this holds nothing. */
public final class TranscriberDeviceProvider extends MidiDeviceProvider {
  static final MidiDevice.Info INFO = new Info();

  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    return new MidiDevice.Info[] {INFO};
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    if (!INFO.equals(Objects.requireNonNull(info))) {
      throw new IllegalArgumentException("not the device of " + Identity.NAME + ": " + info);
    }
    return TranscriberDevice.INSTANCE;
  }

  private static final class Info extends MidiDevice.Info {
    Info() {
      // Some hosts search the description, so it repeats the name.
      super(
          Identity.NAME,
          Identity.VENDOR,
          Identity.NAME + ": the notes of an audio input",
          Identity.VERSION);
    }
  }
}
