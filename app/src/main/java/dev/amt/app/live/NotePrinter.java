package dev.amt.app.live;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Track;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts the notes, and may print a line for each end of one: seconds, on or off, name, MIDI note,
 * velocity, and in a band the part, or of several instruments its number. A drum has one line, of a
 * hit.
 */
final class NotePrinter {
  private final @Nullable PrintWriter out;
  private final AtomicInteger notes = new AtomicInteger();
  private final AtomicInteger hits = new AtomicInteger();
  private volatile boolean unread;

  NotePrinter(@Nullable PrintWriter out) {
    this.out = out;
  }

  int notes() {
    return notes.get();
  }

  int hits() {
    return hits.get();
  }

  /** Returns whether the reader has gone, as {@code head} does. */
  boolean isUnread() {
    return unread;
  }

  /** Returns the listener of an instrument, whose lines end in this text. */
  PerformanceListener listener(String ending) {
    return new PerformanceListener() {
      @Override
      public void noteOn(Track track, int pitch, int velocity, double seconds) {
        (track.isPitched() ? notes : hits).incrementAndGet();
        print(seconds, track.isPitched() ? "on" : "hit", pitch, velocity, track.role(), ending);
      }

      @Override
      public void noteOff(Track track, int pitch, double confidence, double seconds) {
        if (track.isPitched()) {
          print(seconds, "off", pitch, 0, track.role(), ending);
        }
      }
    };
  }

  private void print(
      double seconds, String event, int pitch, int velocity, Part part, String ending) {
    if (out != null) {
      String name = part == Part.DRUMS ? DrumKind.of(pitch).word() : Pitches.name(pitch);
      String tail = (part == Part.INSTRUMENT ? "" : "\t" + part.word()) + ending;
      out.printf(
          Locale.ROOT, "%.3f\t%s\t%s\t%d\t%d%s%n", seconds, event, name, pitch, velocity, tail);
      unread = out.checkError();
    }
  }
}
