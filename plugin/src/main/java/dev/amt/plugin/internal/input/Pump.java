package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

/** A thread that moves audio from an input to a session, until either ends. */
public abstract class Pump {
  private final Thread thread = Threads.daemon("input", this::run);
  private final Runnable closer = this::stop;
  private final AtomicBoolean released = new AtomicBoolean();
  private final CountDownLatch done = new CountDownLatch(1);
  private final LiveSession session;
  private final String name;
  private final SourceConnection connection;
  private volatile boolean stopped;

  Pump(LiveSession session, String name, Pcm pcm, SourceKind source, int bufferFrames) {
    this.session = session;
    this.name = name;
    connection = new SourceConnection(() -> session, pcm, source, bufferFrames);
  }

  /** Waits until the input has ended and its notes are delivered, or the session is closed. */
  public final void await() throws InterruptedException {
    done.await();
  }

  /** Returns whether {@link #await} would return at once. */
  public final boolean isDone() {
    return done.getCount() == 0;
  }

  /** Runs just before the thread starts, when the analysis is ready. */
  void begin() {}

  /** Moves some audio, or waits a moment for it; returns false at the end of the input. */
  abstract boolean move(SourceConnection connection) throws IOException;

  /** Lets go of the input. Called once, maybe while {@link #move} is blocked. */
  abstract void release() throws IOException;

  final Pump start() {
    try {
      session.onClose(closer);
      connection.prepare();
      begin();
    } catch (RuntimeException e) {
      releaseOnce();
      connection.close();
      throw e;
    }
    thread.start();
    return this;
  }

  private void run() {
    try {
      for (boolean more = true; more && !stopped; ) {
        more = move(connection);
      }
    } catch (IOException | RuntimeException | Error e) {
      if (!stopped) {
        session.fail(name + " was lost: " + Threads.describe(e));
      }
    } finally {
      releaseOnce();
      connection.close();
      done.countDown();
      session.forget(closer);
    }
  }

  /** Lets go of the input, and ends its notes. */
  public final void stop() {
    stopped = true;
    thread.interrupt();
    // A stream may hold its own lock while it blocks, and then its close blocks too.
    Thread releaser = Threads.daemon("release", this::releaseOnce);
    releaser.start();
    Threads.join(releaser, Threads.PATIENCE);
    Threads.join(thread, Threads.PATIENCE);
    done.countDown();
  }

  private void releaseOnce() {
    try {
      if (!released.getAndSet(true)) {
        release();
      }
    } catch (IOException | RuntimeException ignored) {
      // An input that has failed often cannot be closed either; nothing more can be done for it.
    }
  }
}
