package dev.amt.plugin.internal.live;

import dev.amt.engine.Settings;
import dev.amt.plugin.internal.output.Delivery;
import dev.amt.plugin.internal.output.Hub;
import dev.amt.plugin.internal.output.Outlet;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One run of live transcription, from open to close: any number of sources, and of receivers.
 *
 * <p>The monitor guards the two lists and {@code closed}. Nothing waits for another thread while it
 * holds it.
 */
public final class Session {
  private static volatile @Nullable Session ofDevice;

  private final List<Feed> feeds = new ArrayList<>();
  private final List<Runnable> inputClosers = new ArrayList<>();
  private final AtomicLong droppedNanos = new AtomicLong();
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
  private final Meter meter = new Meter();
  private final Hub hub;
  private volatile Settings settings;

  private boolean closed;

  /**
   * Warms the engine up, then starts the clock.
   *
   * @throws IllegalArgumentException if the engine refuses the settings
   */
  public Session(Settings settings, Delivery delivery) {
    this.settings = settings;
    WarmUp.check(settings);
    WarmUp.run(settings);
    hub = new Hub(settings, delivery);
  }

  /**
   * Returns the session of the MIDI device, which the mixer and the tap feed; null while closed.
   */
  public static @Nullable Session ofDevice() {
    return ofDevice;
  }

  /** Only the device calls this. */
  public static void setOfDevice(@Nullable Session session) {
    ofDevice = session;
  }

  public Hub hub() {
    return hub;
  }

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
    WarmUp.check(changed);
    hub.update(changed);
    settings = changed;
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
    if (closed) {
      throw new IllegalStateException("the transcriber is closed");
    }
    inputClosers.add(closer);
  }

  /** Forgets the closer of an input that has ended by itself. */
  public synchronized void forget(Runnable closer) {
    inputClosers.remove(closer);
  }

  /** Waits until the receivers have every message so far, but for those that block. */
  public void awaitDelivered() {
    hub.outlets().forEach(Outlet::awaitDelivered);
  }

  /**
   * Ends every note, releases the inputs and stops the analysis, without waiting for a receiver.
   *
   * @return the wait for the receivers, to be run with no lock held that one of them might want
   */
  public Runnable shutDown() {
    List<Feed> stopping;
    List<Runnable> closers;
    synchronized (this) {
      closed = true;
      stopping = List.copyOf(feeds);
      closers = List.copyOf(inputClosers);
      feeds.clear();
      inputClosers.clear();
    }
    List<Outlet> outlets = hub.close();
    stopping.forEach(feed -> feed.backlog().abort());
    closers.forEach(Runnable::run);
    stopping.forEach(Feed::join);
    return () -> outlets.forEach(Outlet::awaitClosed);
  }

  /** Shuts down and waits. Idempotent, and safe to call from a receiver. */
  public void close() {
    shutDown().run();
  }

  Meter meter() {
    return meter;
  }

  /** Starts the analysis of a source; returns null if the session is closed. */
  synchronized @Nullable Feed openFeed(Pcm pcm, Source source, int bufferFrames) {
    if (closed) {
      return null;
    }
    feeds.removeIf(feed -> !feed.isAlive());
    Feed feed =
        new Feed(
            this,
            pcm,
            source,
            new Backlog(pcm, source, bufferFrames, System::nanoTime, droppedNanos));
    feeds.add(feed);
    feed.start();
    return feed;
  }

  synchronized boolean hasOtherAudio() {
    for (int i = 0; i < feeds.size(); i++) {
      if (feeds.get(i).silencesFallback()) {
        return true;
      }
    }
    return false;
  }
}
