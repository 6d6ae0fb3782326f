package dev.amt.plugin.internal.host;

import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Starts threads and waits for them. Every wait here is bounded, and survives an interrupt, which
 * it leaves set: Java Sound's methods cannot report one, and a close must still end its notes.
 */
public final class Threads {
  /** Nanoseconds in a second. */
  public static final long SECOND = 1_000_000_000;

  /** Nanoseconds in a millisecond. */
  public static final long MILLISECOND = 1_000_000;

  /** How long the host's code, such as a receiver or a stream, may hold up a close. */
  public static final long PATIENCE = SECOND;

  /** How long our own code may; it is reached only on a machine that has all but stopped. */
  public static final long OWN_PATIENCE = 30 * SECOND;

  private Threads() {}

  /** Returns a daemon thread that holds none of its maker's thread-locals. It is not started. */
  public static Thread daemon(String role, Runnable work) {
    Thread thread = new Thread(null, work, ProductInfo.NAME + " " + role, 0, false);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for a thread to end, unless it is the current one. */
  public static void join(Thread thread, long nanos) {
    boolean interrupted = false;
    long deadline = System.nanoTime() + nanos;
    while (thread.isAlive()
        && !thread.equals(Thread.currentThread())
        && deadline - System.nanoTime() > 0) {
      try {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    restore(interrupted);
  }

  /**
   * Waits once on a monitor that the caller holds.
   *
   * @return whether the thread was interrupted; pass that to {@link #restore} after the loop
   */
  public static boolean await(Object monitor, long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedWait(monitor, Math.max(1, nanos));
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** Sets the interrupt flag again, if a wait has cleared it. */
  public static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns what to tell a user about an exception. */
  public static String describe(Throwable problem) {
    return Objects.requireNonNullElse(problem.getMessage(), problem.getClass().getSimpleName());
  }
}
