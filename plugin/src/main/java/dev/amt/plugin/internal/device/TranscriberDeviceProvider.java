package dev.amt.plugin.internal.device;

import dev.amt.plugin.internal.host.HostJvm;
import dev.amt.plugin.internal.host.ProductInfo;
import java.util.Objects;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;

/** Offers the device. Java Sound makes a new provider for every call, so this holds nothing. */
public final class TranscriberDeviceProvider extends MidiDeviceProvider {
  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    return HostJvm.isTooOld()
        ? new MidiDevice.Info[0]
        : new MidiDevice.Info[] {TranscriberDevice.INFO};
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    if (HostJvm.isTooOld() || !TranscriberDevice.INFO.equals(Objects.requireNonNull(info))) {
      throw new IllegalArgumentException("not the device of " + ProductInfo.NAME + ": " + info);
    }
    return TranscriberDevice.create();
  }
}
