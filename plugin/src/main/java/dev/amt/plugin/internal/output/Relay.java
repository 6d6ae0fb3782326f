package dev.amt.plugin.internal.output;

import java.util.function.DoubleSupplier;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import org.jspecify.annotations.Nullable;

/**
 * Moves stamps onto the clock of the device that plays them. A synthesizer waits for a stamp on its
 * own clock, so one that was opened a minute after us would play every note a minute late. To a
 * sequencer a stamp is a place in the song, and is left alone. Not thread-safe.
 */
final class Relay {
  private final Receiver receiver;
  private final @Nullable DoubleSupplier now;
  private long latest;

  /** Without our own clock, in seconds, every stamp is passed on as it is. */
  Relay(Receiver receiver, @Nullable DoubleSupplier now) {
    this.receiver = receiver;
    this.now = now;
  }

  void send(MidiMessage message, long stamp) {
    receiver.send(message, stamp < 0 ? stamp : translate(stamp));
  }

  private long translate(long stamp) {
    if (now == null || !(receiver instanceof MidiDeviceReceiver owned)) {
      return stamp;
    }
    MidiDevice device = owned.getMidiDevice();
    long position =
        device == null || device instanceof Sequencer ? -1 : device.getMicrosecondPosition();
    if (position < 0) {
      return stamp;
    }
    // Its clock moves in steps, and a note-off must not overtake its note-on.
    latest = Math.max(latest, position + stamp - Math.round(now.getAsDouble() * 1e6));
    return latest;
  }
}
