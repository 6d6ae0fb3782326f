package dev.amt.app.cli;

import dev.amt.io.FileProblem;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal, and nothing elsewhere. Any thread may call it. */
public final class Progress implements AutoCloseable {
  private static final int STEPS = 1000;
  private static final int WIDTH = 72;
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  private final PrintWriter err;
  private final String task;
  private final boolean wanted;
  private final long dueNanos;

  // This object's monitor guards the fields below and the terminal's last line.
  private @Nullable ProgressBar bar;
  private boolean closed;

  /** The bar appears only if the task lasts long enough to wait for. */
  public Progress(PrintWriter err, String task) {
    this(err, task, StandardError.isTerminal(), QUIET_NANOS);
  }

  Progress(PrintWriter err, String task, boolean wanted, long quietNanos) {
    this.err = err;
    this.task = task;
    this.wanted = wanted;
    this.dueNanos = System.nanoTime() + quietNanos;
  }

  /** Sets the share that is done, from 0 to 1. */
  public synchronized void set(double fraction) {
    if (!wanted || closed || System.nanoTime() - dueNanos < 0) {
      return;
    }
    long step = Math.round(Math.min(1, fraction) * STEPS);
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(STEPS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              // Otherwise a step made while the bar is being drawn is never shown.
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(step);
  }

  /** Prints a warning, with the bar out of its way. */
  public void warning(FileProblem problem) {
    print(() -> Messages.warning(err, problem));
  }

  /** Prints an error likewise. */
  public void error(Throwable problem) {
    print(() -> Messages.error(err, problem));
  }

  /** Prints one line, with the bar out of its way. */
  public void println(PrintWriter out, String line) {
    print(
        () -> {
          out.println(Messages.oneLine(line));
          out.flush();
        });
  }

  /** Runs something that prints lines, with the bar out of its way. */
  public synchronized void print(Runnable printing) {
    erase();
    printing.run();
  }

  @Override
  public void close() {
    ProgressBar shown;
    synchronized (this) {
      erase();
      closed = true;
      shown = bar;
      bar = null;
    }
    if (shown != null) {
      shown.close();
    }
  }

  private synchronized void draw(String line) {
    if (!closed) {
      err.print('\r' + line);
      err.flush();
    }
  }

  private void erase() {
    if (bar != null) {
      draw(" ".repeat(WIDTH) + '\r');
    }
  }
}
