package dev.amt.plugin.internal.output;

import dev.amt.engine.midi.MidiSink;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** Stamps an encoder's messages, and sends them to a receiver. Not thread-safe. */
public final class ReceiverSink implements MidiSink {
  private static final ThreadLocal<@Nullable MidiMessage> SENDING = new ThreadLocal<>();

  private final Receiver receiver;
  private final DeliveryOptions options;
  private final SessionClock clock;
  private long latest;

  ReceiverSink(Receiver receiver, DeliveryOptions options, SessionClock clock) {
    this.receiver = receiver;
    this.options = options;
    this.clock = clock;
  }

  /** Returns whether this very message is on its way to a receiver, on the current thread. */
  @SuppressWarnings("ReferenceEquality") // An equal message may well come from the host.
  public static boolean isSending(MidiMessage message) {
    return message == SENDING.get();
  }

  @Override
  public void message(int status, int data1, int data2, double seconds) {
    if ((status & 0xF0) == ShortMessage.PROGRAM_CHANGE && !options.programChanges()) {
      return;
    }
    try {
      // Receivers keep and change messages, so each gets its own.
      MidiMessage message = new ShortMessage(status, data1, data2);
      SENDING.set(message);
      receiver.send(message, options.timeStamps() ? stamp(Math.round(seconds * 1e6)) : -1);
    } catch (Throwable ignored) {
      // The receiver's fault is its own, and the encoder must get on to the next message.
    }
  }

  /**
   * Moves a stamp onto the clock of the device that plays it. A synthesizer waits for a stamp on
   * its own clock, so one that was opened a minute after us would play every note a minute late. To
   * a sequencer a stamp is a place in the song, and time that counts from the audio's start may be
   * a file's: both are left alone.
   */
  private long stamp(long micros) {
    if (options.startsWithAudio() || !(receiver instanceof MidiDeviceReceiver owned)) {
      return micros;
    }
    MidiDevice device = owned.getMidiDevice();
    long position =
        device == null || device instanceof Sequencer ? -1 : device.getMicrosecondPosition();
    if (position < 0) {
      return micros;
    }
    // Its clock moves in steps, and a note-off must not overtake its note-on.
    latest = Math.max(latest, position + micros - clock.microseconds());
    return latest;
  }
}
