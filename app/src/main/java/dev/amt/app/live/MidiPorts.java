package dev.amt.app.live;

import dev.amt.app.cli.UserError;
import dev.amt.plugin.LiveControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;

/** Finds and opens the machine's MIDI devices. */
public final class MidiPorts {
  private MidiPorts() {}

  /** Returns the devices that play notes. Opens none. */
  public static List<MidiDevice> outputs() {
    // Our own device takes controllers, but plays no notes.
    return all()
        .filter(device -> device.getMaxReceivers() != 0 && !(device instanceof LiveControl))
        .toList();
  }

  static List<MidiDevice> inputs() {
    return all().filter(device -> device.getMaxTransmitters() != 0).toList();
  }

  public static List<String> names(List<MidiDevice> devices) {
    return devices.stream().map(MidiPorts::name).toList();
  }

  /** Returns the device with this name, or the only one whose name holds it, in any case. */
  public static MidiDevice find(String wanted, List<MidiDevice> devices) {
    String part = wanted.toLowerCase(Locale.ROOT);
    List<MidiDevice> alike = new ArrayList<>();
    for (MidiDevice device : devices) {
      if (name(device).equalsIgnoreCase(wanted)) {
        return device;
      }
      if (name(device).toLowerCase(Locale.ROOT).contains(part)) {
        alike.add(device);
      }
    }
    if (alike.size() == 1) {
      return alike.get(0);
    }
    throw new UserError(
        alike.isEmpty()
            ? "no MIDI output is named '" + wanted + "'; 'amt devices' lists them"
            : "more than one MIDI output matches '"
                + wanted
                + "': "
                + String.join(", ", names(alike)));
  }

  /** Opens a device. Closing the receiver closes it. */
  public static Receiver open(MidiDevice device) {
    Receiver receiver;
    try {
      device.open();
      receiver = device.getReceiver();
    } catch (MidiUnavailableException | IllegalArgumentException e) {
      device.close();
      throw new UserError(
          "the MIDI output '" + name(device) + "' cannot be opened: " + e.getMessage(), e);
    }
    return new Receiver() {
      /** The device has a clock of its own, on which our stamps would mean another time. */
      @Override
      public void send(MidiMessage message, long timeStamp) {
        receiver.send(message, -1);
      }

      @Override
      public void close() {
        device.close();
      }
    };
  }

  private static String name(MidiDevice device) {
    return device.getDeviceInfo().getName();
  }

  private static Stream<MidiDevice> all() {
    List<MidiDevice> devices = new ArrayList<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      try {
        devices.add(MidiSystem.getMidiDevice(info));
      } catch (MidiUnavailableException | IllegalArgumentException e) {
        // Unplugged since it was listed.
      }
    }
    return devices.stream().filter(device -> !(device instanceof Sequencer));
  }
}
