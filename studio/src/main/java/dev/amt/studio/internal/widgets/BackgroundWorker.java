package dev.amt.studio.internal.widgets;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Runs one task at a time in the background, and hands results and failures to Swing's thread. Only
 * the newest request waits its turn. Its thread ends by itself when there is nothing to do.
 */
public final class BackgroundWorker {
  /** Work that reports its progress, from 0 to 1, and is stopped by an exception from that call. */
  public interface Task<T> {
    T run(DoubleConsumer progress) throws Exception;
  }

  /** Work that is worth a progress bar, and how to give it up, if that can be done. */
  public record Activity(String name, double progress, Optional<Runnable> cancel) {}

  private final Executor executor;
  private final Consumer<Throwable> onFailure;
  private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
  private volatile Object epoch = new Object();
  private volatile double progress;
  private volatile @Nullable Thread running;
  private @Nullable Object newest;

  public BackgroundWorker(String name, Consumer<Throwable> onFailure) {
    this.onFailure = onFailure;
    ThreadFactory threads =
        work -> {
          Thread thread = new Thread(work, "AMT studio " + name);
          thread.setDaemon(true);
          return thread;
        };
    executor =
        new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads);
  }

  /** Tries something again on Swing's thread in a moment. */
  public static void soon(Runnable work) {
    CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS, SwingUtilities::invokeLater)
        .execute(work);
  }

  /** Cancels what is running, and runs this. */
  public <T> void replace(Task<T> task, Consumer<T> onResult) {
    cancel();
    follow(task, onResult);
  }

  /** Lets what is running deliver first, so that a stream of requests still shows results. */
  public <T> void follow(Task<T> task, Consumer<T> onResult) {
    Object ticket = new Object();
    Object started = epoch;
    newest = ticket;
    waiting.set(
        () -> {
          try {
            running = Thread.currentThread();
            report(started, 0);
            T result = task.run(share -> report(started, share));
            deliver(started, ticket, () -> onResult.accept(result), result);
          } catch (Exception | LinkageError | VirtualMachineError e) {
            deliver(started, ticket, () -> onFailure.accept(e), null);
          }
        });
    executor.execute(() -> Optional.ofNullable(waiting.getAndSet(null)).ifPresent(Runnable::run));
  }

  /** Nothing that was asked for so far will be delivered. */
  public void cancel() {
    epoch = new Object();
    newest = null;
    progress = 0;
  }

  /**
   * Likewise, and interrupts a task that waits. It must share no channel, since that would be
   * closed.
   */
  public void interrupt() {
    cancel();
    Optional.ofNullable(running).ifPresent(Thread::interrupt);
  }

  public boolean isBusy() {
    return newest != null;
  }

  /** What it is doing, if anything. */
  public Optional<Activity> activity(String name, @Nullable Runnable cancel) {
    return Optional.of(new Activity(name, progress, Optional.ofNullable(cancel)))
        .filter(any -> isBusy());
  }

  private void report(Object started, double share) {
    if (!started.equals(epoch)) {
      throw new CancellationException();
    }
    progress = share;
  }

  private void deliver(Object started, Object ticket, Runnable delivery, @Nullable Object result) {
    SwingUtilities.invokeLater(
        () -> {
          if (started.equals(epoch)) {
            newest = ticket.equals(newest) ? null : newest;
            delivery.run();
          } else if (result instanceof AutoCloseable unwanted) {
            discard(unwanted);
          }
        });
  }

  private void discard(AutoCloseable unwanted) {
    try {
      unwanted.close();
    } catch (Exception e) {
      onFailure.accept(e);
    }
  }
}
