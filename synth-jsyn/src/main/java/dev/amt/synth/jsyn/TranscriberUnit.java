package dev.amt.synth.jsyn;

import com.jsyn.ports.UnitInputPort;
import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.UnitGenerator;
import com.jsyn.unitgen.UnitSink;
import dev.amt.engine.NoteListener;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.PitchListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Audio to MIDI as a JSyn unit: it transcribes whatever is connected to its input, and puts out the
 * pitch of the moment. Start it, as a {@code LineOut} is started, unless an output is connected.
 *
 * <pre>{@code
 * TranscriberUnit notes = new TranscriberUnit(Settings.live(), listener);
 * synth.add(notes);
 * lineIn.output.connect(0, notes.input, 0);
 * notes.start();
 * }</pre>
 *
 * <p>In real time the engine's thread only copies samples, and the listener is called on a daemon
 * thread. When the graph stops, the notes end and so does that thread. Under {@code
 * setRealTime(false)} all is done in the engine's own call, so no audio is dropped and every run is
 * the same. Times count the audio that has been analysed.
 */
public final class TranscriberUnit extends UnitGenerator implements UnitSink, AutoCloseable {
  // More than a second at the usual rates.
  private static final int RING = 1 << 17;
  private static final int BLOCK = 512;
  private static final long POLL_NANOS = 2_000_000;
  private static final long STALL_NANOS = 500_000_000;
  // Enough for any note to end.
  private static final double SILENCE_SECONDS = 1.5;
  private static final int WARM_UP_RATE = 44_100;

  /** The signal to transcribe. Several that are connected are summed. */
  public final UnitInputPort input = new UnitInputPort(PORT_NAME_INPUT);

  /** The pitch of the moment in hertz. Where there is none, the last one stays. */
  public final UnitOutputPort frequency = new UnitOutputPort(PORT_NAME_FREQUENCY);

  /** How clear that pitch is, from 0 to 1. */
  public final UnitOutputPort confidence = new UnitOutputPort("Confidence");

  private final float[] ring = new float[RING];
  private final AtomicBoolean working = new AtomicBoolean();
  // In samples.
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong dropped = new AtomicLong();
  private final AtomicLong taken = new AtomicLong();
  private final AtomicBoolean changed = new AtomicBoolean();
  private final PerformanceListener listener;
  // It says which settings can follow the first.
  private final Transcriber warmed;
  private volatile double hertz;
  private volatile double clarity;
  private volatile Settings settings;
  private volatile boolean closed;

  // It guards the analysis, and the engine's thread never takes it in real time.
  private final Object lock = new Object();
  private @Nullable Transcriber transcriber;
  private boolean ended;

  /**
   * Loads the method and warms it up, which takes a second or so.
   *
   * @throws IllegalArgumentException if the method refuses its options
   */
  public TranscriberUnit(Settings settings, PerformanceListener listener) {
    this.settings = settings.withAllChannels();
    PitchListener ports =
        (found, sure, seconds) -> {
          hertz = sure > 0 ? found : hertz;
          clarity = sure;
        };
    this.listener = ports.andThen(listener);
    addPort(input);
    addPort(frequency);
    addPort(confidence);
    float[] saw = new float[2 * WARM_UP_RATE];
    for (int i = 0; i < saw.length; i++) {
      saw[i] = (i % 200 / 200f - 0.5f) * (1 - i % 20_000 / 20_000f);
    }
    warmed =
        Transcriber.create(
            this.settings, WARM_UP_RATE, 1, (PitchListener) (found, sure, seconds) -> {});
    warmed.push(saw);
    warmed.close();
  }

  /** The same, for a listener of the pitched notes alone. */
  public TranscriberUnit(Settings settings, NoteListener listener) {
    this(settings, listener.asPerformanceListener());
  }

  /**
   * Changes the settings while it runs. Any thread may call it.
   *
   * @throws IllegalArgumentException if {@link Transcriber#update} would refuse them
   */
  public void update(Settings next) {
    warmed.update(next.withAllChannels());
    settings = next.withAllChannels();
    changed.set(true);
  }

  /** Returns how much audio was skipped in real time, because the analysis could not keep up. */
  public double droppedSeconds() {
    return dropped.get() == 0 ? 0 : dropped.get() * getFramePeriod();
  }

  @Override
  public UnitInputPort getInput() {
    return input;
  }

  @Override
  public boolean isStartRequired() {
    return true;
  }

  @Override
  public void generate(int start, int limit) {
    double[] samples = input.getValues();
    long at = written.get();
    if (closed) {
      clarity = 0;
    } else if (at + limit - start - taken.get() > RING) {
      dropped.addAndGet(limit - start);
    } else {
      for (int i = start; i < limit; i++) {
        ring[(int) (at++ % RING)] = (float) samples[i];
      }
      written.set(at);
      if (!synthesisEngine.isRealTime()) {
        analyse();
      } else if (!working.get() && working.compareAndSet(false, true)) {
        Thread thread = new Thread(this::work, "AMT Transcriber unit");
        thread.setDaemon(true);
        // Else it would inherit the engine's, and compete with that.
        thread.setPriority(Thread.NORM_PRIORITY);
        thread.start();
      }
    }
    Arrays.fill(frequency.getValues(), start, limit, hertz);
    Arrays.fill(confidence.getValues(), start, limit, clarity);
  }

  private void work() {
    try {
      for (long heardAt = System.nanoTime();
          !closed && System.nanoTime() - heardAt < STALL_NANOS; ) {
        if (analyse()) {
          heardAt = System.nanoTime();
        } else {
          LockSupport.parkNanos(POLL_NANOS);
        }
      }
      synchronized (lock) {
        if (transcriber != null && taken.get() == written.get()) {
          transcriber.push(new float[(int) (SILENCE_SECONDS * getFrameRate())]);
        }
      }
    } finally {
      working.set(false);
    }
  }

  /** Analyses the next block, and returns whether there was one. */
  private boolean analyse() {
    synchronized (lock) {
      int from = (int) (taken.get() % RING);
      int count = (int) Math.min(written.get() - taken.get(), Math.min(BLOCK, RING - from));
      if (count == 0 || ended) {
        return false;
      }
      if (transcriber == null) {
        transcriber = Transcriber.create(settings, getFrameRate(), 1, listener);
      } else if (changed.getAndSet(false)) {
        transcriber.update(settings);
      }
      try {
        transcriber.push(ring, from, count);
      } finally {
        taken.addAndGet(count);
      }
      return true;
    }
  }

  /**
   * Analyses what is left and ends every note; the listener has heard of it when this returns.
   * Idempotent.
   */
  @Override
  public void close() {
    if (Thread.holdsLock(lock)) {
      throw new IllegalStateException("the listener cannot close its own unit");
    }
    closed = true;
    synchronized (lock) {
      while (analyse()) {
        // Until the ring is empty.
      }
      ended = true;
      if (transcriber != null) {
        transcriber.close();
        transcriber = null;
      }
    }
  }
}
