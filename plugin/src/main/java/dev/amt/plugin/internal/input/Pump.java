package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.live.Inlet;
import dev.amt.plugin.internal.live.Session;
import dev.amt.plugin.internal.live.Source;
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
  private final Session session;
  private final String name;
  private final Inlet inlet;
  private volatile boolean stopped;

  Pump(Session session, String name, Pcm pcm, Source source, int bufferFrames) {
    this.session = session;
    this.name = name;
    inlet = new Inlet(() -> session, pcm, source, bufferFrames);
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
  abstract boolean move(Inlet inlet) throws IOException;

  /** Lets go of the input. Called once, maybe while {@link #move} is blocked. */
  abstract void release() throws IOException;

  final Pump start() {
    try {
      session.onClose(closer);
      inlet.prepare();
      begin();
    } catch (RuntimeException e) {
      releaseOnce();
      inlet.close();
      throw e;
    }
    thread.start();
    return this;
  }

  private void run() {
    try {
      for (boolean more = true; more && !stopped; ) {
        more = move(inlet);
      }
    } catch (IOException | RuntimeException | Error e) {
      session.fail(name + " was lost: " + Threads.describe(e));
    } finally {
      releaseOnce();
      inlet.close();
      done.countDown();
      session.forget(closer);
    }
  }

  private void stop() {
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
