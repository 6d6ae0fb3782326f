package dev.amt.plugin.internal.output;

import dev.amt.engine.midi.MidiSink;
import dev.amt.plugin.internal.host.Threads;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages to one receiver on a thread of its own, so that a receiver that is slow, blocks
 * or throws affects no other, and never the audio.
 *
 * <p>The monitor guards the queue and the flags. It is never held while the receiver runs.
 */
final class Courier implements MidiSink {
  private static final int SWAMPED = 1 << 14;
  private static final int NONE = -1;
  private static final int CENTRED = 0x0040;
  private static final Set<Integer> PARAMETER_CONTROLLERS = Set.of(6, 38, 100, 101);
  private static final long LONGEST_WAIT = 10 * Threads.SECOND;

  private final Receiver receiver;
  private final boolean timeStamps;
  private final Thread thread = Threads.daemon("receiver", this::run);
  private int[] messages = new int[256];
  private long[] stamps = new long[messages.length];
  private int head;
  private int size;
  private boolean sending;
  private long sendingSince;
  private boolean closed;
  private boolean abandoned;

  // Only the courier's thread uses these.
  private final Relay relay;
  private final BitSet sounding = new BitSet(16 * 128);
  private @Nullable MidiMessage current;
  private long stamp;

  Courier(Receiver receiver, boolean timeStamps, @Nullable DoubleSupplier now) {
    this.receiver = Objects.requireNonNull(receiver);
    relay = new Relay(receiver, now);
    this.timeStamps = timeStamps;
  }

  void start() {
    thread.start();
  }

  Receiver receiver() {
    return receiver;
  }

  @SuppressWarnings("ReferenceEquality") // An equal message may well come from the host.
  boolean isSending(MidiMessage message) {
    return isOwnThread() && message == current;
  }

  /** Returns whether so much is waiting that only the ends of notes should be added. */
  synchronized boolean isSwamped() {
    return size >= SWAMPED;
  }

  @Override
  public synchronized void message(int status, int data1, int data2, double seconds) {
    if (size == messages.length) {
      grow();
    }
    int tail = (head + size++) % messages.length;
    messages[tail] = (status << 16) | (data1 << 8) | data2;
    stamps[tail] = timeStamps ? Math.round(seconds * 1e6) : -1;
    notifyAll();
  }

  /** Lets the thread end once the queue is empty. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Returns whether everything was delivered; false at once when called by the receiver. */
  synchronized boolean awaitDelivered() {
    boolean interrupted = false;
    long start = System.nanoTime();
    while ((size > 0 || sending) && !isOwnThread()) {
      long now = System.nanoTime();
      if ((sending && now - sendingSince > Threads.PATIENCE) || now - start > LONGEST_WAIT) {
        break;
      }
      interrupted |= Threads.await(this, Threads.PATIENCE / 10);
    }
    Threads.restore(interrupted);
    return size == 0 && !sending;
  }

  /**
   * If the receiver cannot be waited for, all that it still gets is the ends of its notes, and its
   * controllers at rest.
   */
  void awaitClosed() {
    synchronized (this) {
      if (!awaitDelivered()) {
        abandoned = true;
        return;
      }
    }
    Threads.join(thread, Threads.OWN_PATIENCE);
  }

  private boolean isOwnThread() {
    return thread.equals(Thread.currentThread());
  }

  private void run() {
    for (int message = next(); message != NONE; message = next()) {
      send(message);
    }
  }

  private synchronized int next() {
    sending = false;
    while (size > 0 || !closed) {
      if (size == 0) {
        notifyAll();
        // An interrupt here is one that the receiver left behind, and is not for us.
        Threads.await(this, Threads.OWN_PATIENCE);
        continue;
      }
      int message = messages[head];
      stamp = stamps[head];
      head = (head + 1) % messages.length;
      size--;
      if (!abandoned || tidiesUp(message)) {
        sending = true;
        sendingSince = System.nanoTime();
        return message;
      }
    }
    notifyAll();
    return NONE;
  }

  private boolean tidiesUp(int message) {
    return (command(message) == ShortMessage.NOTE_OFF && sounding.get(key(message)))
        || (command(message) == ShortMessage.PITCH_BEND && (message & 0xFFFF) == CENTRED)
        || (command(message) == ShortMessage.CONTROL_CHANGE && isLastValue(message));
  }

  /** The last value of the pedal or the loudness is its rest. Parameters need their neighbours. */
  private boolean isLastValue(int message) {
    for (int i = 0; i < size; i++) {
      if (messages[(head + i) % messages.length] >> 8 == message >> 8) {
        return false;
      }
    }
    return !PARAMETER_CONTROLLERS.contains((message >> 8) & 0x7F);
  }

  private void send(int message) {
    if (command(message) == ShortMessage.NOTE_ON || command(message) == ShortMessage.NOTE_OFF) {
      sounding.set(key(message), command(message) == ShortMessage.NOTE_ON);
    }
    try {
      // Receivers keep and change messages, so each gets its own.
      current = new ShortMessage(message >> 16, (message >> 8) & 0x7F, message & 0x7F);
      relay.send(current, stamp);
    } catch (Throwable ignored) {
      // The receiver's fault is its own, and it is still owed its note-offs.
    }
  }

  private void grow() {
    int[] moreMessages = new int[2 * size];
    long[] moreStamps = new long[2 * size];
    for (int i = 0; i < size; i++) {
      moreMessages[i] = messages[(head + i) % size];
      moreStamps[i] = stamps[(head + i) % size];
    }
    messages = moreMessages;
    stamps = moreStamps;
    head = 0;
  }

  private static int command(int message) {
    return (message >> 16) & 0xF0;
  }

  private static int key(int message) {
    return 128 * ((message >> 16) & 0x0F) + ((message >> 8) & 0x7F);
  }
}
