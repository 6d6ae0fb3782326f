package dev.amt.plugin.internal.output;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.ControlChange;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.plugin.internal.host.Threads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries events to one listener on a thread of its own, so that a listener that is slow, blocks or
 * throws affects no other, and never the audio. Whenever it joins or leaves, and however far it
 * falls behind, it gets whole notes.
 *
 * <p>The monitor guards the queue and the flags. It is never held while the listener runs.
 */
public final class ListenerQueue implements PerformanceListener {
  private static final int SWAMPED = 1 << 14;
  private static final long LONGEST_WAIT = 10 * Threads.SECOND;

  private static final Track NO_TRACK = Track.of(Part.INSTRUMENT);

  private enum Kind {
    DOWN,
    UP,
    BEND,
    CONTROL,
    INSTRUMENT,
    SETTINGS,
    PITCH,
    CHORD,
    LEVEL,
    END
  }

  /** Reused, so that the analysis allocates nothing. */
  private static final class Event {
    Kind kind = Kind.END;
    Track track = NO_TRACK;
    // A pitch, the pedal or a controller.
    int number;
    double value;
    double confidence;
    double seconds;
    @Nullable Object detail;
  }

  private final Object owner;
  private final PerformanceListener listener;
  // Asked once, since no code of the host may run on the thread of the analysis.
  private final Set<Reading> wanted = EnumSet.allOf(Reading.class);
  private final DoubleConsumer atEnd;
  private final Thread thread = Threads.daemon("receiver", this::run);
  private final Deque<Event> waiting = new ArrayDeque<>();
  private final Deque<Event> spare = new ArrayDeque<>();
  private final @Nullable Track[] queuedDown = new Track[Slots.COUNT];
  // Only the listener's thread uses this.
  private final boolean[] deliveredDown = new boolean[Slots.COUNT];
  private @Nullable InstrumentFamily family;
  private ChordSymbol chord = ChordSymbol.NONE;
  private double latest;
  private boolean sending;
  private long sendingSince;
  private boolean abandoned;

  private ListenerQueue(Object owner, PerformanceListener listener, DoubleConsumer atEnd) {
    this.owner = Objects.requireNonNull(owner);
    this.listener = listener;
    this.atEnd = atEnd;
    wanted.removeIf(reading -> !listener.wants(reading));
  }

  /** Starts the thread, whose last call is to {@code atEnd}, with the time. */
  static ListenerQueue start(Object owner, PerformanceListener listener, DoubleConsumer atEnd) {
    ListenerQueue queue = new ListenerQueue(owner, listener, atEnd);
    queue.thread.start();
    return queue;
  }

  /** Returns the host's listener or receiver that the events end up with. */
  public Object owner() {
    return owner;
  }

  @Override
  public synchronized void noteOn(Track track, int pitch, int velocity, double seconds) {
    if (!isSwamped()) {
      noteOff(track, pitch, CUT_SHORT, seconds);
      queuedDown[Slots.of(track, pitch)] = track;
      add(Kind.DOWN, track, pitch, velocity, seconds);
    }
  }

  @Override
  public synchronized void noteOff(Track track, int pitch, double confidence, double seconds) {
    if (queuedDown[Slots.of(track, pitch)] != null) {
      queuedDown[Slots.of(track, pitch)] = null;
      add(Kind.UP, track, pitch, confidence, seconds);
    }
  }

  @Override
  public synchronized void bend(Track track, int pitch, double cents, double seconds) {
    if (queuedDown[Slots.of(track, pitch)] != null && !isSwamped()) {
      add(Kind.BEND, track, pitch, cents, seconds);
    }
  }

  /** The pedal is held like a note, so that it is never left down. */
  @Override
  public synchronized void control(Track track, int controller, int value, double seconds) {
    if (controller != ControlChange.SUSTAIN) {
      if (!isSwamped()) {
        add(Kind.CONTROL, track, controller, value, seconds);
      }
    } else if (value == 0) {
      noteOff(track, Slots.PEDAL, 0, seconds);
    } else if (queuedDown[Slots.of(track, Slots.PEDAL)] == null) {
      noteOn(track, Slots.PEDAL, value, seconds);
    }
  }

  @Override
  public synchronized void instrument(Track track, InstrumentFamily heard, double seconds) {
    if (heard != family && !isSwamped()) {
      family = heard;
      add(Kind.INSTRUMENT, track, 0, 0, seconds).detail = heard;
    }
  }

  @Override
  public synchronized void settingsChanged(Settings settings, double seconds) {
    if (isSwamped() && waiting.getLast().kind == Kind.SETTINGS) {
      spare.add(waiting.removeLast());
    }
    add(Kind.SETTINGS, NO_TRACK, 0, 0, Math.max(latest, seconds)).detail = settings;
  }

  @Override
  public boolean wants(Reading reading) {
    return wanted.contains(reading);
  }

  @Override
  public synchronized void pitch(double hertz, double confidence, double seconds) {
    if (wants(Reading.PITCH) && !isBehind()) {
      add(Kind.PITCH, NO_TRACK, 0, hertz, seconds).confidence = confidence;
    }
  }

  @Override
  public synchronized void chord(ChordSymbol next, double seconds) {
    if (wants(Reading.CHORD) && !next.equals(chord) && !isSwamped()) {
      chord = next;
      add(Kind.CHORD, NO_TRACK, 0, 0, seconds).detail = next;
    }
  }

  @Override
  public synchronized void level(double decibels, double seconds) {
    if (wants(Reading.LEVEL) && !isBehind()) {
      add(Kind.LEVEL, NO_TRACK, 0, decibels, seconds);
    }
  }

  /** Ends the notes, lifts the pedal, and lets the thread end after that. */
  synchronized void close(double seconds) {
    double end = Math.max(latest, seconds);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      Track track = queuedDown[slot];
      if (track != null) {
        noteOff(track, Slots.pitch(slot), CUT_SHORT, end);
      }
    }
    chord(ChordSymbol.NONE, end);
    add(Kind.END, NO_TRACK, 0, 0, end);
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

  /** Readings are dropped sooner, so that they never cost a listener a note. */
  private boolean isBehind() {
    return waiting.size() >= SWAMPED / 2;
  }

  private Event add(Kind kind, Track track, int number, double value, double seconds) {
    Event event = spare.isEmpty() ? new Event() : spare.remove();
    event.kind = kind;
    event.track = track;
    event.number = number;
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
          || (event.kind == Kind.UP && deliveredDown[Slots.of(event.track, event.number)])) {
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
      deliveredDown[Slots.of(event.track, event.number)] = down;
    }
    if (event.number == Slots.PEDAL) {
      listener.control(event.track, ControlChange.SUSTAIN, down ? 127 : 0, event.seconds);
    } else if (event.kind == Kind.INSTRUMENT && event.detail instanceof InstrumentFamily heard) {
      listener.instrument(event.track, heard, event.seconds);
    } else if (event.kind == Kind.SETTINGS && event.detail instanceof Settings settings) {
      listener.settingsChanged(settings, event.seconds);
    } else if (event.kind == Kind.CHORD && event.detail instanceof ChordSymbol symbol) {
      listener.chord(symbol, event.seconds);
    } else {
      switch (event.kind) {
        case DOWN -> listener.noteOn(event.track, event.number, (int) event.value, event.seconds);
        case UP -> listener.noteOff(event.track, event.number, event.value, event.seconds);
        case BEND -> listener.bend(event.track, event.number, event.value, event.seconds);
        case CONTROL ->
            listener.control(event.track, event.number, (int) event.value, event.seconds);
        case PITCH -> listener.pitch(event.value, event.confidence, event.seconds);
        case LEVEL -> listener.level(event.value, event.seconds);
        default -> atEnd.accept(event.seconds);
      }
    }
  }
}
