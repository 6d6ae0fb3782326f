package dev.amt.plugin.internal.playback;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.function.LongSupplier;

/** A sound card without a sound: its queue empties by the clock. The monitor guards every field. */
public final class SilentPlayout implements Playout {
  private final Pcm pcm;
  private final int capacity;
  private final LongSupplier clock;
  private long written;
  // Playing went on from this frame at this time.
  private long baseFrame;
  private long baseNanos;
  private boolean running;
  private int interruptions;

  /** Makes a playout, which is stopped. */
  public SilentPlayout(Pcm pcm, int capacity, LongSupplier clock) {
    this.pcm = pcm;
    this.capacity = capacity;
    this.clock = clock;
  }

  @Override
  public synchronized int write(byte[] bytes, int offset, int frames) {
    boolean interrupted = false;
    int before = interruptions;
    int done = 0;
    while (before == interruptions) {
      if (position() == written) {
        rebase(); // It has run dry, and time without audio is not made up for.
      }
      int taken = Math.min(frames - done, available());
      written += taken;
      done += taken;
      if (done == frames || !running) {
        break;
      }
      interrupted |= Threads.await(this, pcm.nanos(Math.min(frames - done, capacity / 2)));
    }
    Threads.restore(interrupted);
    return done;
  }

  @Override
  public synchronized void start() {
    if (!running) {
      rebase();
      running = true;
    }
  }

  @Override
  public synchronized void stop() {
    rebase();
    running = false;
    wakeWriters();
  }

  @Override
  public synchronized void flush() {
    rebase();
    written = baseFrame;
    wakeWriters();
  }

  @Override
  public synchronized void drain() {
    boolean interrupted = false;
    while (running && position() < written) {
      interrupted |= Threads.await(this, pcm.nanos(written - position()));
    }
    Threads.restore(interrupted);
  }

  @Override
  public synchronized void close() {
    stop();
    flush();
  }

  @Override
  public synchronized int available() {
    return capacity - (int) (written - position());
  }

  @Override
  public int capacity() {
    return capacity;
  }

  @Override
  public synchronized long position() {
    return running
        ? Math.min(written, baseFrame + pcm.framesIn(clock.getAsLong() - baseNanos))
        : baseFrame;
  }

  private void rebase() {
    baseFrame = position();
    baseNanos = clock.getAsLong();
  }

  private void wakeWriters() {
    interruptions++;
    notifyAll();
  }
}
