package dev.amt.plugin.internal.device;

import javax.sound.midi.MidiDevice;

/**
 * What the host has done with one {@link MidiDevice} object, which tells whether its {@code
 * close()} means the MIDI input or the MIDI output. The shared device's lock guards every change.
 */
final class DeviceUser {
  final MidiDevice device;
  int opens;
  boolean tookReceiver;
  boolean tookTransmitter;

  /** It was closed, and the device has stayed open for another user. */
  volatile boolean hasLeft;

  DeviceUser(MidiDevice device) {
    this.device = device;
  }

  boolean isOnlyOutput() {
    return tookReceiver && !tookTransmitter;
  }

  void reset() {
    opens = 0;
    tookReceiver = false;
    tookTransmitter = false;
  }
}
