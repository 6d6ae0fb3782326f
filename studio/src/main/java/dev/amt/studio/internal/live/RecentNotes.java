package dev.amt.studio.internal.live;

import dev.amt.engine.BandListener;
import dev.amt.engine.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The last seconds of notes that were heard. Any thread may use it. */
public final class RecentNotes implements BandListener {
  static final double KEPT_SECONDS = 8;

  /** A note or a hit; {@code end} is infinite while it sounds. One instrument has no part. */
  public record Played(@Nullable Part part, int pitch, int velocity, double start, double end) {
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
  public void noteOn(int pitch, int velocity, double seconds) {
    add(new Played(null, pitch, velocity, now(), Double.POSITIVE_INFINITY));
  }

  @Override
  public void noteOn(Part part, int pitch, int velocity, double seconds) {
    add(new Played(part, pitch, velocity, now(), Double.POSITIVE_INFINITY));
  }

  @Override
  public void drum(int pitch, int velocity, double seconds) {
    add(new Played(Part.DRUMS, pitch, velocity, now(), now()));
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    end(null, pitch);
  }

  @Override
  public void noteOff(Part part, int pitch, double seconds) {
    end(part, pitch);
  }

  private synchronized void add(Played started) {
    notes.removeIf(note -> note.end() < now() - KEPT_SECONDS);
    notes.add(started);
  }

  private synchronized void end(@Nullable Part part, int pitch) {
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
