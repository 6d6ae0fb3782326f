package dev.amt.synth;

import dev.amt.engine.internal.devices.DeviceSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Transmitter;

/** The machine's MIDI devices, by name: where notes can be played outside this program. */
public final class MidiPorts {
  /** The plugin's device takes controllers, but plays no notes. */
  private static final String TRANSCRIBER = "AMT Transcriber";

  private MidiPorts() {}

  /** Returns the names of the devices that play notes. Opens none. */
  public static List<String> outputs() {
    return names(players());
  }

  /** Returns the names of the keyboards and footswitches: the {@link #inputs()} but for ours. */
  public static List<String> controllers() {
    return names(senders());
  }

  /**
   * Sends the messages of one of the {@link #controllers()}, found as by {@link #open(String)}, to
   * a receiver. Closing the transmitter closes the device.
   *
   * @throws IllegalArgumentException if no input has such a name
   * @throws MidiUnavailableException if several have, or it is busy
   */
  public static Transmitter listen(String name, Receiver receiver) throws MidiUnavailableException {
    MidiDevice device = find(name, senders(), "input");
    Transmitter transmitter;
    try {
      device.open();
      transmitter = device.getTransmitter();
    } catch (MidiUnavailableException | IllegalArgumentException e) {
      throw unavailable(device, "input", e);
    }
    transmitter.setReceiver(receiver);
    return new Transmitter() {
      @Override
      public void setReceiver(Receiver other) {
        transmitter.setReceiver(other);
      }

      @Override
      public Receiver getReceiver() {
        return transmitter.getReceiver();
      }

      @Override
      public void close() {
        device.close();
      }
    };
  }

  private static List<MidiDevice> senders() {
    return all()
        .filter(device -> device.getMaxTransmitters() != 0 && !name(device).equals(TRANSCRIBER))
        .toList();
  }

  private static MidiUnavailableException unavailable(
      MidiDevice device, String kind, Exception cause) {
    device.close();
    MidiUnavailableException failure =
        new MidiUnavailableException(
            "the MIDI " + kind + " '" + name(device) + "' cannot be opened: " + cause.getMessage());
    failure.initCause(cause);
    return failure;
  }

  /** Returns the names of the devices that send notes. Opens none. */
  public static List<String> inputs() {
    return names(all().filter(device -> device.getMaxTransmitters() != 0).toList());
  }

  /**
   * Opens the output with this name, or the only one whose name holds it, in any case. Failing that
   * it is the only one whose description does: macOS names its IAC Driver only there. Messages are
   * played at once, and closing the receiver closes the device.
   *
   * @throws IllegalArgumentException if no output has such a name
   * @throws MidiUnavailableException if several have, or it is busy
   */
  public static Receiver open(String name) throws MidiUnavailableException {
    return open(find(name, players(), "output"));
  }

  private static List<MidiDevice> players() {
    return all()
        .filter(device -> device.getMaxReceivers() != 0 && !name(device).equals(TRANSCRIBER))
        .toList();
  }

  private static List<String> names(List<MidiDevice> devices) {
    return devices.stream().map(MidiPorts::name).toList();
  }

  static MidiDevice find(String wanted, List<MidiDevice> devices, String kind)
      throws MidiUnavailableException {
    List<MidiDevice> alike =
        DeviceSearch.matching(
            wanted, devices, MidiPorts::name, one -> one.getDeviceInfo().getDescription());
    if (alike.size() == 1) {
      return alike.get(0);
    }
    if (alike.isEmpty()) {
      throw new IllegalArgumentException("no MIDI " + kind + " is named '" + wanted + "'");
    }
    throw new MidiUnavailableException(
        "more than one MIDI "
            + kind
            + " matches '"
            + wanted
            + "': "
            + String.join(", ", names(alike)));
  }

  static Receiver open(MidiDevice device) throws MidiUnavailableException {
    Receiver receiver;
    try {
      device.open();
      receiver = device.getReceiver();
    } catch (MidiUnavailableException | IllegalArgumentException e) {
      throw unavailable(device, "output", e);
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
