package dev.amt.plugin.internal.device;

import dev.amt.plugin.internal.host.Callers;
import dev.amt.plugin.internal.host.HostOptions;
import dev.amt.plugin.internal.host.ProductInfo;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.Transmitter;

/** Keeps the device from becoming the host's default where it would displace another. */
final class DefaultDeviceGuard {
  private DefaultDeviceGuard() {}

  /** Returns whether {@code MidiSystem} is looking for just any receiver: the synthesizer's job. */
  static boolean wouldDisplaceReceiver() {
    return isBlindSearch(Receiver.class);
  }

  /** Returns whether it is looking for just any transmitter, and a keyboard is plugged in. */
  static boolean wouldDisplaceTransmitter() {
    return isBlindSearch(Transmitter.class)
        && Stream.of(MidiSystem.getMidiDeviceInfo()).anyMatch(DefaultDeviceGuard::isOtherInput);
  }

  /** Returns whether the caller is {@code MidiSystem}, whose contract has us open by ourselves. */
  static boolean isImplicitUse() {
    return !callers().isEmpty();
  }

  private static boolean isBlindSearch(Class<?> type) {
    List<String> callers = callers();
    return !callers.isEmpty()
        && !callers.contains("getNamedDevice")
        && !HostOptions.choosesUs(type);
  }

  private static List<String> callers() {
    return Callers.methodsOf(MidiSystem.class, DefaultDeviceGuard.class);
  }

  private static boolean isOtherInput(MidiDevice.Info info) {
    if (info.getName().equals(ProductInfo.NAME)) {
      return false;
    }
    try {
      MidiDevice device = MidiSystem.getMidiDevice(info);
      return !(device instanceof Sequencer)
          && !(device instanceof Synthesizer)
          && device.getMaxTransmitters() != 0;
    } catch (MidiUnavailableException | RuntimeException e) {
      return false;
    }
  }
}
