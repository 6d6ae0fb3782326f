package dev.amt.plugin.internal.live;

import dev.amt.engine.Settings;
import dev.amt.engine.pcm.MonoMixer;
import dev.amt.plugin.internal.output.DeliveryOptions;
import dev.amt.plugin.internal.output.ListenerQueue;
import dev.amt.plugin.internal.output.NoteMerger;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of live transcription, from open to close: any number of sources, and of receivers.
 *
 * <p>The monitor guards the two lists and {@code closed}. It is never held while waiting for
 * another thread.
 */
public final class LiveSession implements SourceAnalysis.Owner {
  private static volatile @Nullable LiveSession ofDevice;

  private final List<SourceAnalysis> analyses = new ArrayList<>();
  private final List<Runnable> inputClosers = new ArrayList<>();
  private final AtomicLong droppedNanos = new AtomicLong();
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
  private final PeakMeter meter = new PeakMeter();
  private final NoteMerger merger;
  private volatile Settings settings;
  // This session, and then those that hear its inputs too. It is replaced, never changed.
  private volatile List<LiveSession> hearers = List.of(this);

  private volatile boolean closed;

  /**
   * Warms the engine up, then starts the clock.
   *
   * @throws IllegalArgumentException if the engine refuses the settings
   */
  public LiveSession(Settings settings, DeliveryOptions options) {
    this.settings = settings;
    WarmUp.check(settings);
    WarmUp.run(settings);
    merger = new NoteMerger(settings, options);
  }

  /**
   * Returns the session of the MIDI device, which the mixer and the tap feed; null while closed.
   */
  public static @Nullable LiveSession ofDevice() {
    return ofDevice;
  }

  /** Only the device calls this. */
  public static void setOfDevice(@Nullable LiveSession session) {
    ofDevice = session;
  }

  @Override
  public NoteMerger merger() {
    return merger;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  /**
   * Changes the settings of every source, from its next block on.
   *
   * @throws IllegalArgumentException if the engine refuses the result
   */
  public synchronized void update(UnaryOperator<Settings> change) {
    Settings changed = change.apply(settings);
    if (changed.equals(settings)) {
      return;
    }
    WarmUp.check(changed);
    checkChannel(changed);
    merger.update(changed);
    settings = changed;
  }

  private synchronized void checkChannel(Settings wanted) {
    for (SourceAnalysis analysis : analyses) {
      if (analysis.isInput()) {
        MonoMixer.checkChannel(wanted.channel(), analysis.channels());
      }
    }
  }

  /**
   * Has another session hear this one's inputs too, until either is closed.
   *
   * @throws IllegalArgumentException if an input lacks its channel
   * @throws IllegalStateException if this session is closed
   */
  public synchronized void share(LiveSession other) {
    checkOpen();
    checkChannel(other.settings());
    hearers = Stream.concat(hearers.stream().filter(one -> !one.closed), Stream.of(other)).toList();
  }

  /** Returns this session and those that it shares its inputs with; a new list after a change. */
  public List<LiveSession> hearers() {
    return hearers;
  }

  /** Returns how many channels an input needs for all that hear it. */
  public int channelsNeeded() {
    return hearers.stream()
        .filter(one -> !one.closed)
        .mapToInt(one -> one.settings().channel().orElse(1))
        .max()
        .orElse(1);
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the transcriber is closed");
    }
  }

  public double level() {
    return meter.level();
  }

  public double droppedSeconds() {
    return droppedNanos.get() / 1e9;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure.get());
  }

  /** Notes why a source has stopped. The first cause is kept. */
  @Override
  public synchronized void fail(String message) {
    if (!closed) {
      failure.compareAndSet(null, message);
    }
  }

  /**
   * Registers what stops an input.
   *
   * @throws IllegalStateException if the session is closed
   */
  public synchronized void onClose(Runnable closer) {
    checkOpen();
    inputClosers.add(closer);
  }

  /** Forgets the closer of an input that has ended by itself. */
  public synchronized void forget(Runnable closer) {
    inputClosers.remove(closer);
    notifyAll();
  }

  /** Waits until every input has ended and been forgotten, or the session is closed. */
  public synchronized void awaitInputs() throws InterruptedException {
    while (!inputClosers.isEmpty()) {
      wait();
    }
  }

  /** Waits until the receivers have every message so far, but for those that block. */
  public void awaitDelivered() {
    merger.queues().forEach(ListenerQueue::awaitDelivered);
  }

  /**
   * Ends every note, releases the inputs and stops the analysis, without waiting for a receiver.
   *
   * @return the wait for the receivers, to be run with no lock held that one of them might want
   */
  public Runnable shutDown() {
    List<SourceAnalysis> stopping;
    List<Runnable> closers;
    synchronized (this) {
      closed = true;
      stopping = List.copyOf(analyses);
      closers = List.copyOf(inputClosers);
      analyses.clear();
      inputClosers.clear();
      notifyAll();
    }
    List<ListenerQueue> queues = merger.close();
    List<Runnable> others = hearers.stream().skip(1).map(LiveSession::shutDown).toList();
    stopping.forEach(analysis -> analysis.audio().abort());
    closers.forEach(Runnable::run);
    stopping.forEach(SourceAnalysis::join);
    return () -> {
      queues.forEach(ListenerQueue::awaitClosed);
      others.forEach(Runnable::run);
    };
  }

  /** Shuts down and waits. Idempotent, and safe to call from a receiver. */
  public void close() {
    shutDown().run();
  }

  @Override
  public PeakMeter meter() {
    return meter;
  }

  /** Starts the analysis of a source; returns null if the session is closed. */
  synchronized @Nullable SourceAnalysis startAnalysis(
      Pcm pcm, SourceKind source, int bufferFrames) {
    if (closed) {
      return null;
    }
    analyses.removeIf(analysis -> !analysis.isAlive());
    SourceAnalysis analysis =
        new SourceAnalysis(
            this,
            pcm,
            source,
            new AudioQueue(pcm, source, bufferFrames, System::nanoTime, droppedNanos));
    analyses.add(analysis);
    analysis.start();
    return analysis;
  }

  @Override
  public synchronized boolean hasOtherAudio() {
    for (int i = 0; i < analyses.size(); i++) {
      if (analyses.get(i).silencesFallback()) {
        return true;
      }
    }
    return false;
  }
}
