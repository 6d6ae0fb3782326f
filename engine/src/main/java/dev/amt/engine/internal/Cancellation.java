package dev.amt.engine.internal;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;

/** An interrupt cancels the work on a recording. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws if this thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new UncheckedIOException(new InterruptedIOException("the transcription was cancelled"));
    }
  }
}
