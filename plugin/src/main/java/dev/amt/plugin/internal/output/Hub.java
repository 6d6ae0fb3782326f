package dev.amt.plugin.internal.output;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Merges the notes of several sources and hands them to every outlet. A key that two sources play
 * is struck for each, and ends with the last; so does the pedal.
 *
 * <p>The hub's monitor guards its fields, its voices and the outlets' encoders. It is never held
 * while a receiver runs.
 */
public final class Hub {
  private static final int KEYS = 128;

  private final List<Outlet> outlets = new ArrayList<>();
  private final List<Voice> voices = new ArrayList<>();
  private final int[] holders = new int[KEYS];
  private final Delivery delivery;
  private long zeroNanos = System.nanoTime();
  private boolean started;
  private double streamedSeconds;
  private Settings settings;
  private @Nullable InstrumentFamily family;
  private int pedalHolders;
  private boolean closed;

  /** Makes a hub with no sources and no receivers. */
  public Hub(Settings settings, Delivery delivery) {
    this.settings = settings;
    this.delivery = delivery;
    started = !delivery.startsWithAudio();
  }

  /** Returns the hub's time of audio that sounds at a reading of {@link System#nanoTime()}. */
  public synchronized double secondsOfAudioAt(long nanos) {
    if (!started) {
      started = true;
      zeroNanos = nanos;
    }
    return (nanos - zeroNanos) / 1e9;
  }

  /** Returns the hub's time. */
  public synchronized double now() {
    return started ? Math.max(0, (System.nanoTime() - zeroNanos) / 1e9) : 0;
  }

  /** Notes how far a stream has been read, which can be well ahead of the clock. */
  public synchronized void streamedTo(double seconds) {
    streamedSeconds = Math.max(streamedSeconds, seconds);
  }

  public boolean hasTimeStamps() {
    return delivery.timeStamps();
  }

  /** Adds a source of notes, whose times are the hub's. */
  public synchronized Voice addVoice() {
    Voice voice = new Voice();
    voices.add(voice);
    return voice;
  }

  /**
   * Adds a receiver, which gets the notes that start from now on.
   *
   * @throws IllegalStateException if the hub is closed
   */
  public synchronized Outlet connect(Receiver receiver) {
    if (closed) {
      throw new IllegalStateException("the transcriber is closed");
    }
    // Time that counts from the audio's start may be a file's, and means the same to any receiver.
    DoubleSupplier clock = delivery.startsWithAudio() ? null : this::now;
    Outlet outlet =
        new Outlet(
            new Courier(receiver, delivery.timeStamps(), clock),
            settings,
            delivery.programChanges());
    outlets.add(outlet);
    return outlet;
  }

  /** Ends an outlet's notes. Call its {@link Outlet#awaitClosed()} next, with no lock held. */
  public synchronized void disconnect(Outlet outlet) {
    if (outlets.remove(outlet)) {
      outlet.close(Math.max(now(), streamedSeconds));
    }
  }

  /** Returns the outlets that are connected. */
  public synchronized List<Outlet> outlets() {
    return List.copyOf(outlets);
  }

  /**
   * Takes new settings. The sources learn of them only with their next audio, so what is switched
   * off stops here.
   */
  public synchronized void update(Settings changed) {
    double seconds = streamedSeconds > 0 ? streamedSeconds : now();
    if (!routing(changed).equals(routing(settings))) {
      voices.forEach(voice -> voice.latest = Math.max(voice.latest, seconds));
    }
    outlets.forEach(outlet -> outlet.update(changed, seconds));
    settings = changed;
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
    voices.forEach(voice -> voice.release(now()));
  }

  /** Ends every note, lets no more through, and returns the outlets to wait for. */
  public synchronized List<Outlet> close() {
    List<Outlet> all = outlets();
    closed = true;
    all.forEach(this::disconnect);
    return all;
  }

  /**
   * The notes of one source. Their times never run backward. The loops here count, since an
   * iterator would be allocated for each event.
   */
  public final class Voice implements PerformanceListener {
    private final boolean[] held = new boolean[KEYS];
    private boolean pedalDown;
    private double latest;

    private Voice() {}

    @Override
    public void noteOn(int pitch, int velocity, double seconds) {
      synchronized (Hub.this) {
        latest = Math.max(latest, seconds);
        holders[pitch] += held[pitch] ? 0 : 1;
        held[pitch] = true;
        for (int i = 0; i < outlets.size(); i++) {
          outlets.get(i).noteOn(family, pitch, velocity, latest);
        }
      }
    }

    @Override
    public void noteOff(int pitch, double seconds) {
      synchronized (Hub.this) {
        if (held[pitch]) {
          held[pitch] = false;
          latest = Math.max(latest, seconds);
          if (--holders[pitch] == 0) {
            for (int i = 0; i < outlets.size(); i++) {
              outlets.get(i).noteOff(pitch, latest);
            }
          }
        }
      }
    }

    @Override
    public void bend(int pitch, double cents, double seconds) {
      synchronized (Hub.this) {
        if (held[pitch] && settings.bends()) {
          latest = Math.max(latest, seconds);
          for (int i = 0; i < outlets.size(); i++) {
            outlets.get(i).bend(pitch, cents, latest);
          }
        }
      }
    }

    /** The program changes with the next note, so that none is cut off by it. */
    @Override
    public void instrument(InstrumentFamily heard, double seconds) {
      synchronized (Hub.this) {
        family = heard;
      }
    }

    @Override
    public void pedal(boolean down, double seconds) {
      synchronized (Hub.this) {
        if (down != pedalDown) {
          pedalDown = down;
          pedalHolders += down ? 1 : -1;
          latest = Math.max(latest, seconds);
          for (int i = 0; i < outlets.size(); i++) {
            outlets.get(i).pedal(pedalHolders > 0 && settings.pedal(), latest);
          }
        }
      }
    }

    @Override
    public void expression(int value, double seconds) {
      synchronized (Hub.this) {
        latest = Math.max(latest, seconds);
        for (int i = 0; i < outlets.size(); i++) {
          outlets.get(i).expression(value, latest);
        }
      }
    }

    /**
     * Ends this source's notes and lifts its pedal; the note-offs that it sends for them later are
     * ignored.
     */
    public void release(double seconds) {
      for (int pitch = 0; pitch < KEYS; pitch++) {
        noteOff(pitch, seconds);
      }
      pedal(false, seconds);
    }

    /** Ends this source's notes, and forgets it. */
    public void remove(double seconds) {
      synchronized (Hub.this) {
        release(seconds);
        voices.remove(this);
      }
    }
  }
}
