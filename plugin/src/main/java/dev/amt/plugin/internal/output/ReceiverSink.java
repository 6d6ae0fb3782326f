package dev.amt.plugin.internal.output;

import dev.amt.engine.midi.MidiSink;
import dev.amt.plugin.internal.host.Threads;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import org.jspecify.annotations.Nullable;

/**
 * Sends an encoder's messages to a receiver, timed as its kind of device needs. One thread sends;
 * the monitor guards only {@code closed}.
 *
 * <ul>
 *   <li>A synthesizer waits for a stamp on its own clock, so one that was opened a minute after us
 *       would play every note a minute late.
 *   <li>A sequencer takes a stamp as a place in its song.
 *   <li>A port sends at once, whatever the stamp, so what is not due is held back here.
 * </ul>
 *
 * <p>Time that counts from the audio's start may be a file's, and is moved to no other clock.
 */
public final class ReceiverSink implements MidiSink {
  private static final ThreadLocal<@Nullable MidiMessage> SENDING = new ThreadLocal<>();
  private static final long NOW = -1;

  private final Receiver receiver;
  private final DeliveryOptions options;
  private final SessionClock clock;
  private final @Nullable MidiDevice device;
  private final @Nullable SongPosition song;
  private final boolean isPort;
  private long latest;
  private boolean closed;

  ReceiverSink(Receiver receiver, DeliveryOptions options, SessionClock clock) {
    this.receiver = receiver;
    this.options = options;
    this.clock = clock;
    device = receiver instanceof MidiDeviceReceiver owned ? owned.getMidiDevice() : null;
    song =
        device instanceof Sequencer sequencer && options.timeStamps() && !options.startsWithAudio()
            ? new SongPosition(sequencer, clock)
            : null;
    isPort = device != null && !(device instanceof Sequencer || device instanceof Synthesizer);
  }

  /** Returns whether this very message is on its way to a receiver, on the current thread. */
  @SuppressWarnings("ReferenceEquality") // An equal message may well come from the host.
  public static boolean isSending(MidiMessage message) {
    return message == SENDING.get();
  }

  void open() {
    if (song != null) {
      song.open();
    }
  }

  /** Holds nothing back any more. The ends of the notes still pass. */
  void close() {
    if (song != null) {
      song.close();
    }
    synchronized (this) {
      closed = true;
      notifyAll();
    }
  }

  @Override
  public void message(int status, int data1, int data2, double seconds) {
    int command = status & 0xF0;
    if (command == ShortMessage.PROGRAM_CHANGE && !options.programChanges()) {
      return;
    }
    if (isPort && !awaitDue(seconds) && command == ShortMessage.NOTE_ON) {
      return;
    }
    try {
      // Receivers keep and change messages, so each gets its own.
      MidiMessage message = new ShortMessage(status, data1, data2);
      SENDING.set(message);
      receiver.send(
          message, options.timeStamps() && !isPort ? stamp(Math.round(seconds * 1e6)) : NOW);
    } catch (Throwable ignored) {
      // The receiver's fault is its own, and the encoder must get on to the next message.
    }
  }

  /** Returns whether the time has come; false if the close came first. */
  private synchronized boolean awaitDue(double seconds) {
    for (long nanos = clock.nanosUntil(seconds); nanos > 0; nanos = clock.nanosUntil(seconds)) {
      if (closed) {
        return false;
      }
      // An interrupt here is one that the receiver left behind, and is not for us.
      Threads.await(this, nanos);
    }
    return true;
  }

  private long stamp(long micros) {
    if (song != null) {
      return song.at(micros);
    }
    long position =
        device instanceof Synthesizer && !options.startsWithAudio()
            ? device.getMicrosecondPosition()
            : -1;
    if (position < 0) {
      return micros;
    }
    // Its clock moves in steps, and a note-off must not overtake its note-on.
    latest = Math.max(latest, position + micros - clock.microseconds());
    return latest;
  }
}
