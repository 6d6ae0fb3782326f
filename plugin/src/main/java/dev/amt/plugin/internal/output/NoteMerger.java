package dev.amt.plugin.internal.output;

import dev.amt.engine.BandListener;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.PartChannels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Merges the events of several sources and hands them to every listener's queue. A key that two
 * sources play in the same part is struck for each, and ends with the last; so does the pedal.
 *
 * <p>The monitor guards the fields and the inputs. It is never held while a listener runs.
 */
public final class NoteMerger {
  private final List<ListenerQueue> queues = new ArrayList<>();
  private final Map<ListenerQueue, ReceiverSink> sinks = new HashMap<>();
  private final List<Input> inputs = new ArrayList<>();
  private final int[] holders = new int[Slots.COUNT];
  private final DeliveryOptions options;
  private final SessionClock clock;
  private Settings settings;
  private @Nullable InstrumentFamily family;
  private int pedalHolders;
  private boolean closed;

  /** Makes a merger with no sources and no listeners. */
  public NoteMerger(Settings settings, DeliveryOptions options) {
    this.settings = settings;
    this.options = options;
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
  public ListenerQueue connect(NoteListener listener) {
    return connect(listener, listener, seconds -> {});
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
      Object owner, NoteListener listener, DoubleConsumer atEnd) {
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
        settings.expression(),
        settings.pedal());
  }

  /** Ends every note now, and lifts the pedal. */
  public synchronized void allNotesOff() {
    inputs.forEach(input -> input.release(clock.reached() - input.startSeconds));
  }

  /** Ends every note, lets no more through, and returns the queues to wait for. */
  public synchronized List<ListenerQueue> close() {
    List<ListenerQueue> all = queues();
    closed = true;
    all.forEach(this::disconnect);
    return all;
  }

  private void sendPedal(double seconds) {
    for (int i = 0; i < queues.size(); i++) {
      queues.get(i).pedal(pedalHolders > 0 && settings.pedal(), seconds);
    }
  }

  /**
   * Takes the events of one source, and puts them on the session's clock, where those of one part
   * never run backward. A part that is found sooner does not hold up another. The loops here count,
   * since an iterator would be allocated for each event.
   */
  public final class Input implements BandListener {
    private final boolean[] held = new boolean[Slots.COUNT];
    private final double[] latest = new double[Slots.LANES];
    // For each drum, when it was hit, and how far the audio had been heard when that was found.
    private final double[] hitAt = new double[Slots.KEYS];
    private final double[] foundAt = new double[Slots.KEYS];
    private boolean pedalDown;
    private boolean band;
    private double startSeconds;
    private double heardSeconds;

    private Input() {}

    /** Says what the clock reads at the source's time 0. */
    public void startsAt(double seconds) {
      synchronized (NoteMerger.this) {
        startSeconds = seconds;
      }
    }

    /**
     * Says how much of the source's audio has been analysed. That ends the drums' notes, so late
     * that an end's stamp overtakes no hit that is still to be found.
     */
    public void heardTo(double seconds) {
      synchronized (NoteMerger.this) {
        heardSeconds = seconds;
        for (int pitch = 0; pitch < Slots.KEYS; pitch++) {
          int slot = Slots.of(Part.DRUMS, pitch);
          if (held[slot] && seconds >= foundAt[pitch] + 2 * PartChannels.HIT_SECONDS) {
            end(slot, hitAt[pitch] + PartChannels.HIT_SECONDS);
          }
        }
      }
    }

    @Override
    public void noteOn(int pitch, int velocity, double seconds) {
      synchronized (NoteMerger.this) {
        band = false;
        for (int i = 0; i < queues.size() && family != null; i++) {
          queues.get(i).instrument(family, advance(pitch, seconds));
        }
        strike(pitch, velocity, seconds);
      }
    }

    @Override
    public void noteOn(Part part, int pitch, int velocity, double seconds) {
      synchronized (NoteMerger.this) {
        band = true;
        strike(Slots.of(part, pitch), velocity, seconds);
      }
    }

    @Override
    public void drum(int pitch, int velocity, double seconds) {
      synchronized (NoteMerger.this) {
        hitAt[pitch] = seconds;
        foundAt[pitch] = Math.max(seconds, heardSeconds);
        strike(Slots.of(Part.DRUMS, pitch), velocity, seconds);
      }
    }

    @Override
    public void noteOff(int pitch, double seconds) {
      end(pitch, seconds);
    }

    @Override
    public void noteOff(Part part, int pitch, double seconds) {
      end(Slots.of(part, pitch), seconds);
    }

    @Override
    public void bend(int pitch, double cents, double seconds) {
      bendSlot(pitch, cents, seconds);
    }

    @Override
    public void bend(Part part, int pitch, double cents, double seconds) {
      bendSlot(Slots.of(part, pitch), cents, seconds);
    }

    private void strike(int slot, int velocity, double seconds) {
      double at = advance(slot, seconds);
      holders[slot] += held[slot] ? 0 : 1;
      held[slot] = true;
      for (int i = 0; i < queues.size(); i++) {
        queues.get(i).down(slot, velocity, at);
      }
    }

    private void end(int slot, double seconds) {
      synchronized (NoteMerger.this) {
        if (held[slot]) {
          held[slot] = false;
          double at = advance(slot, seconds);
          if (--holders[slot] == 0) {
            for (int i = 0; i < queues.size(); i++) {
              queues.get(i).up(slot, at);
            }
          }
        }
      }
    }

    private void bendSlot(int slot, double cents, double seconds) {
      synchronized (NoteMerger.this) {
        if (held[slot] && (settings.bends() || cents == 0)) {
          double at = advance(slot, seconds);
          for (int i = 0; i < queues.size(); i++) {
            queues.get(i).bend(slot, cents, at);
          }
        }
      }
    }

    /** The program changes with the next note, so that none is cut off by it. */
    @Override
    public void instrument(InstrumentFamily heard, double seconds) {
      synchronized (NoteMerger.this) {
        family = heard;
      }
    }

    @Override
    public void pedal(boolean down, double seconds) {
      synchronized (NoteMerger.this) {
        if (down != pedalDown) {
          pedalDown = down;
          pedalHolders += down ? 1 : -1;
          sendPedal(advance(band ? Slots.of(Part.ACCOMPANIMENT, 0) : 0, seconds));
        }
      }
    }

    @Override
    public void expression(int value, double seconds) {
      synchronized (NoteMerger.this) {
        double at = advance(band ? Slots.of(Part.MELODY, 0) : 0, seconds);
        for (int i = 0; i < queues.size() && settings.expression().isPresent(); i++) {
          queues.get(i).expression(value, at);
        }
      }
    }

    /** Ends this source's notes and lifts its pedal; the ends that it sends later are ignored. */
    public void release(double seconds) {
      for (int slot = 0; slot < Slots.COUNT; slot++) {
        end(slot, seconds);
      }
      pedal(false, seconds);
    }

    /** Releases this source, and forgets it. */
    public void remove(double seconds) {
      synchronized (NoteMerger.this) {
        release(seconds);
        inputs.remove(this);
      }
    }

    /** Returns the time of an event on the session's clock. */
    private double advance(int slot, double seconds) {
      int lane = slot / Slots.KEYS;
      latest[lane] = Math.max(latest[lane], startSeconds + seconds);
      return latest[lane];
    }

    private void catchUp(double clockSeconds) {
      Arrays.setAll(latest, lane -> Math.max(latest[lane], clockSeconds));
    }
  }
}
