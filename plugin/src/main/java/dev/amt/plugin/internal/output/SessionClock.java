package dev.amt.plugin.internal.output;

/** The time that events are stamped with, in seconds. Thread-safe. */
public final class SessionClock {
  private long zeroNanos = System.nanoTime();
  private boolean started;
  private double streamedSeconds;

  /** Starts now, or with the first audio. */
  SessionClock(boolean startsWithAudio) {
    started = !startsWithAudio;
  }

  /** Returns the time of audio that sounds at a reading of {@link System#nanoTime()}. */
  public synchronized double secondsOfAudioAt(long nanos) {
    if (!started) {
      started = true;
      zeroNanos = nanos;
    }
    return (nanos - zeroNanos) / 1e9;
  }

  /** Notes how far a stream has been read, which can be well ahead of the clock, or behind it. */
  public synchronized void streamedTo(double seconds) {
    streamedSeconds = Math.max(streamedSeconds, seconds);
  }

  /** Returns the present. */
  public long microseconds() {
    return Math.round(now() * 1e6);
  }

  /** Returns how long it is until a time comes; 0 for a stream, whose reader sets the pace. */
  synchronized long nanosUntil(double seconds) {
    return streamedSeconds > 0 ? 0 : Math.round((seconds - now()) * 1e9);
  }

  /** Returns the time for an event that no audio has caused. */
  synchronized double reached() {
    return streamedSeconds > 0 ? streamedSeconds : now();
  }

  /** Returns a time that no audio so far lies after. */
  synchronized double end() {
    return Math.max(now(), streamedSeconds);
  }

  private synchronized double now() {
    return started ? Math.max(0, (System.nanoTime() - zeroNanos) / 1e9) : 0;
  }
}
