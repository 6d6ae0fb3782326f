package dev.amt.studio.internal.live;

import dev.amt.engine.NoteListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The last seconds of notes that were heard. Any thread may use it. */
public final class RecentNotes implements NoteListener {
  static final double KEPT_SECONDS = 8;

  /** A note; {@code end} is infinite while it sounds. */
  public record Played(int pitch, int velocity, double start, double end) {
    public boolean sounds() {
      return Double.isInfinite(end);
    }
  }

  private final DoubleSupplier clock;
  // Guarded by this object's monitor.
  private final List<Played> notes = new ArrayList<>();

  /**
   * Notes are timed by this clock, in seconds, since their own times start again with each input.
   */
  public RecentNotes(DoubleSupplier clock) {
    this.clock = clock;
  }

  @Override
  public synchronized void noteOn(int pitch, int velocity, double seconds) {
    notes.removeIf(note -> note.end() < now() - KEPT_SECONDS);
    notes.add(new Played(pitch, velocity, now(), Double.POSITIVE_INFINITY));
  }

  @Override
  public synchronized void noteOff(int pitch, double seconds) {
    notes.replaceAll(
        note ->
            note.sounds() && note.pitch() == pitch
                ? new Played(pitch, note.velocity(), note.start(), now())
                : note);
  }

  public double now() {
    return clock.getAsDouble();
  }

  public synchronized List<Played> recent() {
    double since = now() - KEPT_SECONDS;
    return notes.stream().filter(note -> note.end() >= since).toList();
  }
}
