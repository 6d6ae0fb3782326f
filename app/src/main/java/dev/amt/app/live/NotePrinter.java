package dev.amt.app.live;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Pitches;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts the notes, and may print a line for each end of one: seconds, on or off, name, key,
 * velocity.
 */
final class NotePrinter implements NoteListener {
  private final @Nullable PrintWriter out;
  private final AtomicInteger notes = new AtomicInteger();
  private volatile boolean unread;

  NotePrinter(@Nullable PrintWriter out) {
    this.out = out;
  }

  int notes() {
    return notes.get();
  }

  /** Returns whether the reader has gone, as {@code head} does. */
  boolean isUnread() {
    return unread;
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    notes.incrementAndGet();
    print(seconds, "on", pitch, velocity);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    print(seconds, "off", pitch, 0);
  }

  private void print(double seconds, String event, int key, int velocity) {
    if (out != null) {
      out.printf(
          Locale.ROOT, "%.3f\t%s\t%s\t%d\t%d%n", seconds, event, Pitches.name(key), key, velocity);
      unread = out.checkError();
    }
  }
}
