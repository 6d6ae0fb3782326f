package dev.amt.plugin.internal.output;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.ControlChange;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.UnisonMerger;
import dev.amt.engine.midi.MidiEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Merges the events of several sources and hands them to every listener's queue. Notes that two
 * sources play on one track are struck for each, and end with the last; so does the pedal.
 *
 * <p>The monitor guards the fields and the inputs. It is never held while a listener runs.
 */
public final class NoteMerger {
  private final List<ListenerQueue> queues = new ArrayList<>();
  private final Map<ListenerQueue, ReceiverSink> sinks = new HashMap<>();
  private final List<Input> inputs = new ArrayList<>();
  private final Queues all = new Queues();
  private final List<UnisonMerger> unisons =
      Stream.generate(() -> new UnisonMerger(all)).limit(Slots.ROLES).toList();
  private final DeliveryOptions options;
  private final SessionClock clock;
  private Settings settings;
  private @Nullable InstrumentFamily family;
  private int pedalHolders;
  private Track pedalled = Track.of(Part.INSTRUMENT);
  private boolean closed;

  /** Makes a merger with no sources and no listeners. */
  public NoteMerger(Settings settings, DeliveryOptions options) {
    this.settings = settings;
    this.options = options;
    unisons.forEach(merger -> merger.setStrokeSeconds(0));
    clock = new SessionClock(options.startsWithAudio());
  }

  public SessionClock clock() {
    return clock;
  }

  /** Returns the present as a time stamp; -1 if there are none. */
  public long microsecondPosition() {
    return options.timeStamps() ? clock.microseconds() : -1;
  }

  /** Adds a source of notes. */
  public synchronized Input addInput() {
    Input input = new Input();
    inputs.add(input);
    return input;
  }

  /**
   * Adds a listener, which gets the notes that start from now on.
   *
   * @throws IllegalStateException if the merger is closed
   */
  public ListenerQueue connect(Object owner, PerformanceListener listener) {
    return connect(owner, listener, seconds -> {});
  }

  /**
   * Adds a receiver likewise. It has an encoder of its own, and so gets the set-up that it needs.
   */
  public synchronized ListenerQueue connect(Receiver receiver) {
    ReceiverSink sink = new ReceiverSink(receiver, options, clock);
    MidiEncoder encoder = new MidiEncoder(settings, sink);
    ListenerQueue queue = connect(receiver, encoder, encoder::finish);
    sinks.put(queue, sink);
    sink.open();
    return queue;
  }

  private synchronized ListenerQueue connect(
      Object owner, PerformanceListener listener, DoubleConsumer atEnd) {
    if (closed) {
      throw new IllegalStateException("the transcriber is closed");
    }
    ListenerQueue queue = ListenerQueue.start(owner, listener, atEnd);
    queues.add(queue);
    return queue;
  }

  /** Ends a queue's notes. Call its {@link ListenerQueue#awaitClosed()} next, with no lock held. */
  public synchronized void disconnect(ListenerQueue queue) {
    if (queues.remove(queue)) {
      ReceiverSink sink = sinks.remove(queue);
      if (sink != null) {
        sink.close();
      }
      queue.close(clock.end());
    }
  }

  /** Returns the queues that are connected. */
  public synchronized List<ListenerQueue> queues() {
    return List.copyOf(queues);
  }

  /**
   * Takes new settings. The sources learn of them only with their next audio, so what is switched
   * off stops here.
   */
  public synchronized void update(Settings changed) {
    double seconds = clock.reached();
    if (!routing(changed).equals(routing(settings))) {
      inputs.forEach(input -> input.catchUp(seconds));
    }
    settings = changed;
    queues.forEach(queue -> queue.settingsChanged(changed, seconds));
    sendPedal(seconds);
  }

  /** Returns the settings whose change sends messages, which later ones must not overtake. */
  private static List<?> routing(Settings settings) {
    return List.of(
        settings.mpe(),
        settings.midiChannel(),
        settings.bends(),
        settings.bendRange(),
        settings.expression(),
        settings.pedal());
  }

  /** Ends every note now, and lifts the pedal. */
  public synchronized void allNotesOff() {
    inputs.forEach(input -> input.release(clock.reached() - input.startSeconds));
  }

  /** Ends every note, lets no more through, and returns the queues to wait for. */
  public synchronized List<ListenerQueue> close() {
    List<ListenerQueue> last = queues();
    closed = true;
    last.forEach(this::disconnect);
    return last;
  }

  private void sendPedal(double seconds) {
    all.control(
        pedalled, ControlChange.SUSTAIN, pedalHolders > 0 && settings.pedal() ? 127 : 0, seconds);
  }

  /** Hands each event to every queue. The loops count, since an iterator would be allocated. */
  private final class Queues implements PerformanceListener {
    /** A listener that joins late learns of the instrument with its first note. */
    @Override
    public void noteOn(Track track, int pitch, int velocity, double seconds) {
      for (int i = 0; i < queues.size(); i++) {
        if (family != null) {
          queues.get(i).instrument(track, family, seconds);
        }
        queues.get(i).noteOn(track, pitch, velocity, seconds);
      }
    }

    @Override
    public void noteOff(Track track, int pitch, double confidence, double seconds) {
      for (int i = 0; i < queues.size(); i++) {
        queues.get(i).noteOff(track, pitch, confidence, seconds);
      }
    }

    @Override
    public void bend(Track track, int pitch, double cents, double seconds) {
      for (int i = 0; i < queues.size(); i++) {
        queues.get(i).bend(track, pitch, cents, seconds);
      }
    }

    @Override
    public void control(Track track, int controller, int value, double seconds) {
      for (int i = 0; i < queues.size(); i++) {
        queues.get(i).control(track, controller, value, seconds);
      }
    }
  }

  /**
   * Takes the events of one source, and puts them on the session's clock, where those of one track
   * never run backward. A track that is found sooner does not hold up another.
   */
  public final class Input implements PerformanceListener {
    private final @Nullable Track[] held = new Track[Slots.COUNT];
    private final double[] latest = new double[Slots.ROLES];
    private boolean pedalDown;
    private boolean hasChord;
    private double startSeconds;

    private Input() {}

    /** Says what the clock reads at the source's time 0. */
    public void startsAt(double seconds) {
      synchronized (NoteMerger.this) {
        startSeconds = seconds;
      }
    }

    @Override
    public void noteOn(Track track, int pitch, int velocity, double seconds) {
      synchronized (NoteMerger.this) {
        noteOff(track, pitch, CUT_SHORT, seconds);
        held[Slots.of(track, pitch)] = track;
        unisons
            .get(Slots.role(track))
            .noteOn(this, track, pitch, velocity, advance(track, seconds));
      }
    }

    @Override
    public void noteOff(Track track, int pitch, double confidence, double seconds) {
      synchronized (NoteMerger.this) {
        if (held[Slots.of(track, pitch)] != null) {
          held[Slots.of(track, pitch)] = null;
          unisons.get(Slots.role(track)).noteOff(track, pitch, confidence, advance(track, seconds));
        }
      }
    }

    @Override
    public void bend(Track track, int pitch, double cents, double seconds) {
      synchronized (NoteMerger.this) {
        if (held[Slots.of(track, pitch)] != null && (settings.bends() || cents == 0)) {
          unisons.get(Slots.role(track)).bend(this, track, pitch, cents, advance(track, seconds));
        }
      }
    }

    @Override
    public void instrument(Track track, InstrumentFamily heard, double seconds) {
      synchronized (NoteMerger.this) {
        family = heard;
      }
    }

    @Override
    public void control(Track track, int controller, int value, double seconds) {
      synchronized (NoteMerger.this) {
        if (controller == ControlChange.SUSTAIN && pedalDown != (value > 0)) {
          pedalDown = !pedalDown;
          pedalHolders += pedalDown ? 1 : -1;
          pedalled = track;
          sendPedal(advance(track, seconds));
        } else if (controller == ControlChange.EXPRESSION && settings.expression().isPresent()) {
          all.control(track, controller, value, advance(track, seconds));
        }
      }
    }

    @Override
    public boolean wants(Reading reading) {
      synchronized (NoteMerger.this) {
        for (int i = 0; i < queues.size(); i++) {
          if (queues.get(i).wants(reading)) {
            return true;
          }
        }
        return false;
      }
    }

    @Override
    public void pitch(double hertz, double confidence, double seconds) {
      synchronized (NoteMerger.this) {
        for (int i = 0; i < queues.size(); i++) {
          queues.get(i).pitch(hertz, confidence, startSeconds + seconds);
        }
      }
    }

    @Override
    public void level(double decibels, double seconds) {
      synchronized (NoteMerger.this) {
        for (int i = 0; i < queues.size(); i++) {
          queues.get(i).level(decibels, startSeconds + seconds);
        }
      }
    }

    @Override
    public void chord(ChordSymbol chord, double seconds) {
      synchronized (NoteMerger.this) {
        hasChord = !chord.equals(ChordSymbol.NONE);
        for (int i = 0; i < queues.size(); i++) {
          queues.get(i).chord(chord, startSeconds + seconds);
        }
      }
    }

    /** Ends this source's notes and lifts its pedal; the ends that it sends later are ignored. */
    public void release(double seconds) {
      synchronized (NoteMerger.this) {
        for (int slot = 0; slot < Slots.COUNT; slot++) {
          Track track = held[slot];
          if (track != null) {
            noteOff(track, Slots.pitch(slot), CUT_SHORT, seconds);
          }
        }
        control(pedalled, ControlChange.SUSTAIN, 0, seconds);
        if (hasChord) {
          chord(ChordSymbol.NONE, seconds);
        }
      }
    }

    /** Releases this source, and forgets it. */
    public void remove(double seconds) {
      synchronized (NoteMerger.this) {
        release(seconds);
        inputs.remove(this);
      }
    }

    /** Returns the time of an event on the session's clock. */
    private double advance(Track track, double seconds) {
      int role = Slots.role(track);
      latest[role] = Math.max(latest[role], startSeconds + seconds);
      return latest[role];
    }

    private void catchUp(double clockSeconds) {
      Arrays.setAll(latest, role -> Math.max(latest[role], clockSeconds));
    }
  }
}
