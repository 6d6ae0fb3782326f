package dev.amt.studio.internal.live;

import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The last seconds of notes that were heard. Any thread may use it. */
public final class RecentNotes implements PerformanceListener {
  static final double KEPT_SECONDS = 8;

  /** A note or a hit; {@code end} is infinite while it sounds. */
  public record Played(Part part, int pitch, int velocity, double start, double end) {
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
  public synchronized void noteOn(Track track, int pitch, int velocity, double seconds) {
    double end = track.isPitched() ? Double.POSITIVE_INFINITY : now();
    notes.removeIf(note -> note.end() < now() - KEPT_SECONDS);
    notes.add(new Played(track.role(), pitch, velocity, now(), end));
  }

  @Override
  public synchronized void noteOff(Track track, int pitch, double confidence, double seconds) {
    Part part = track.role();
    notes.replaceAll(
        note ->
            note.sounds() && note.part() == part && note.pitch() == pitch
                ? new Played(part, pitch, note.velocity(), note.start(), now())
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
