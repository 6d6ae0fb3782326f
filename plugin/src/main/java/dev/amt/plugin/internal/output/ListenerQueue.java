package dev.amt.plugin.internal.output;

import dev.amt.engine.BandListener;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Part;
import dev.amt.engine.PartMerger;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.plugin.internal.host.Threads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries events to one listener on a thread of its own, so that a listener that is slow, blocks or
 * throws affects no other, and never the audio. Whenever it joins or leaves, and however far it
 * falls behind, it gets whole notes.
 *
 * <p>The monitor guards the queue and the flags. It is never held while the listener runs.
 */
public final class ListenerQueue {
  private static final int SWAMPED = 1 << 14;
  private static final long LONGEST_WAIT = 10 * Threads.SECOND;
  // The pedal is kept as one more of the slots.
  private static final int PEDAL = Slots.COUNT;

  private enum Kind {
    DOWN,
    UP,
    BEND,
    EXPRESSION,
    INSTRUMENT,
    SETTINGS,
    END
  }

  /** Reused, so that the analysis allocates nothing. */
  private static final class Event {
    Kind kind = Kind.END;
    int slot;
    double value;
    double seconds;
    @Nullable Object detail;
  }

  private final Object owner;
  private final BandListener listener;
  private final DoubleConsumer atEnd;
  private final Thread thread = Threads.daemon("receiver", this::run);
  private final Deque<Event> waiting = new ArrayDeque<>();
  private final Deque<Event> spare = new ArrayDeque<>();
  private final boolean[] queuedDown = new boolean[PEDAL + 1];
  // Only the listener's thread uses this.
  private final boolean[] deliveredDown = new boolean[PEDAL + 1];
  private @Nullable InstrumentFamily family;
  private double latest;
  private boolean sending;
  private long sendingSince;
  private boolean abandoned;

  private ListenerQueue(Object owner, NoteListener listener, DoubleConsumer atEnd) {
    this.owner = Objects.requireNonNull(owner);
    this.listener = PartMerger.before(listener);
    this.atEnd = atEnd;
  }

  /** Starts the thread, whose last call is to {@code atEnd}, with the time. */
  static ListenerQueue start(Object owner, NoteListener listener, DoubleConsumer atEnd) {
    ListenerQueue queue = new ListenerQueue(owner, listener, atEnd);
    queue.thread.start();
    return queue;
  }

  /** Returns the host's listener or receiver that the events end up with. */
  public Object owner() {
    return owner;
  }

  synchronized void down(int slot, int velocity, double seconds) {
    if (!isSwamped()) {
      up(slot, seconds);
      queuedDown[slot] = true;
      add(Kind.DOWN, slot, velocity, seconds);
    }
  }

  synchronized void up(int slot, double seconds) {
    if (queuedDown[slot]) {
      queuedDown[slot] = false;
      add(Kind.UP, slot, 0, seconds);
    }
  }

  synchronized void bend(int slot, double cents, double seconds) {
    if (queuedDown[slot] && !isSwamped()) {
      add(Kind.BEND, slot, cents, seconds);
    }
  }

  synchronized void pedal(boolean down, double seconds) {
    if (!down) {
      up(PEDAL, seconds);
    } else if (!queuedDown[PEDAL]) {
      down(PEDAL, 0, seconds);
    }
  }

  synchronized void expression(int value, double seconds) {
    if (!isSwamped()) {
      add(Kind.EXPRESSION, 0, value, seconds);
    }
  }

  synchronized void instrument(InstrumentFamily heard, double seconds) {
    if (heard != family && !isSwamped()) {
      family = heard;
      add(Kind.INSTRUMENT, 0, 0, seconds).detail = heard;
    }
  }

  synchronized void settingsChanged(Settings settings, double seconds) {
    if (isSwamped() && waiting.getLast().kind == Kind.SETTINGS) {
      spare.add(waiting.removeLast());
    }
    add(Kind.SETTINGS, 0, 0, Math.max(latest, seconds)).detail = settings;
  }

  /** Ends the notes, lifts the pedal, and lets the thread end after that. */
  synchronized void close(double seconds) {
    double end = Math.max(latest, seconds);
    for (int slot = 0; slot <= PEDAL; slot++) {
      up(slot, end);
    }
    add(Kind.END, 0, 0, end);
  }

  /** Returns whether everything was delivered; false at once when called by the listener. */
  public synchronized boolean awaitDelivered() {
    boolean interrupted = false;
    long start = System.nanoTime();
    while ((!waiting.isEmpty() || sending) && !thread.equals(Thread.currentThread())) {
      long now = System.nanoTime();
      if ((sending && now - sendingSince > Threads.PATIENCE) || now - start > LONGEST_WAIT) {
        break;
      }
      interrupted |= Threads.await(this, Threads.PATIENCE / 10);
    }
    Threads.restore(interrupted);
    return waiting.isEmpty() && !sending;
  }

  /**
   * After the close, waits for the last event. If the listener cannot be waited for, all that it
   * still gets is the ends of its notes.
   */
  public void awaitClosed() {
    synchronized (this) {
      if (!awaitDelivered()) {
        abandoned = true;
        return;
      }
    }
    Threads.join(thread, Threads.OWN_PATIENCE);
  }

  /** Returns whether so much is waiting that only ends should be added. */
  private boolean isSwamped() {
    return waiting.size() >= SWAMPED;
  }

  private Event add(Kind kind, int slot, double value, double seconds) {
    Event event = spare.isEmpty() ? new Event() : spare.remove();
    event.kind = kind;
    event.slot = slot;
    event.value = value;
    event.seconds = seconds;
    latest = Math.max(latest, seconds);
    waiting.add(event);
    notifyAll();
    return event;
  }

  private void run() {
    for (boolean more = true; more; ) {
      Event event = take();
      more = event.kind != Kind.END;
      try {
        deliver(event);
      } catch (Throwable ignored) {
        // The listener's fault is its own, and it is still owed its note-offs.
      }
      recycle(event);
    }
  }

  private synchronized Event take() {
    while (true) {
      Event event = waiting.poll();
      if (event == null) {
        // An interrupt here is one that the listener left behind, and is not for us.
        Threads.await(this, Threads.OWN_PATIENCE);
      } else if (!abandoned
          || event.kind == Kind.END
          || (event.kind == Kind.UP && deliveredDown[event.slot])) {
        sending = true;
        sendingSince = System.nanoTime();
        return event;
      }
    }
  }

  private synchronized void recycle(Event event) {
    spare.add(event);
    sending = false;
    if (waiting.isEmpty()) {
      notifyAll();
    }
  }

  private void deliver(Event event) {
    boolean down = event.kind == Kind.DOWN;
    if (down || event.kind == Kind.UP) {
      deliveredDown[event.slot] = down;
    }
    if (event.kind == Kind.END) {
      atEnd.accept(event.seconds);
    } else if (event.slot == PEDAL) {
      listener.pedal(down, event.seconds);
    } else if (event.kind == Kind.EXPRESSION) {
      listener.expression((int) event.value, event.seconds);
    } else if (event.kind == Kind.INSTRUMENT && event.detail instanceof InstrumentFamily heard) {
      listener.instrument(heard, event.seconds);
    } else if (event.kind == Kind.SETTINGS && event.detail instanceof Settings settings) {
      listener.settingsChanged(settings, event.seconds);
    } else {
      deliverNote(event, Slots.part(event.slot), event.slot % Slots.KEYS);
    }
  }

  private void deliverNote(Event event, @Nullable Part part, int pitch) {
    if (part == null) {
      switch (event.kind) {
        case DOWN -> listener.noteOn(pitch, (int) event.value, event.seconds);
        case UP -> listener.noteOff(pitch, event.seconds);
        default -> listener.bend(pitch, event.value, event.seconds);
      }
    } else if (part != Part.DRUMS || listener instanceof MidiEncoder) {
      // Only in MIDI has a hit an end.
      switch (event.kind) {
        case DOWN -> listener.noteOn(part, pitch, (int) event.value, event.seconds);
        case UP -> listener.noteOff(part, pitch, event.seconds);
        default -> listener.bend(part, pitch, event.value, event.seconds);
      }
    } else if (event.kind == Kind.DOWN) {
      listener.drum(pitch, (int) event.value, event.seconds);
    }
  }
}
