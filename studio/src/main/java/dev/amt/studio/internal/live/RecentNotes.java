package dev.amt.studio.internal.live;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Track;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The last seconds of one instrument: its notes, its pitch and its chord. Any thread may use it.
 */
public final class RecentNotes implements PerformanceListener {
  static final double KEPT_SECONDS = 8;
  private static final double CLEAR = 0.7;

  /** A note or a hit; {@code end} is infinite while it sounds. */
  public record Played(Part part, int pitch, int velocity, double start, double end) {
    public boolean sounds() {
      return Double.isInfinite(end);
    }
  }

  /** The fractional MIDI pitch of a moment. */
  public record Tone(double pitch, double seconds) {}

  private final DoubleSupplier clock;
  // These are guarded by this object's monitor.
  private final Deque<Tone> tones = new ArrayDeque<>();
  private ChordSymbol chord = ChordSymbol.NONE;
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

  @Override
  public boolean wants(Reading reading) {
    return reading != Reading.LEVEL;
  }

  @Override
  public synchronized void pitch(double hertz, double confidence, double seconds) {
    if (confidence >= CLEAR) {
      tones.add(new Tone(Pitches.pitch(hertz), now()));
    }
    forgetOldTones();
  }

  @Override
  public synchronized void chord(ChordSymbol named, double seconds) {
    chord = named;
  }

  public synchronized ChordSymbol latestChord() {
    return chord;
  }

  /** Returns the moments that had a clear pitch. */
  public synchronized List<Tone> tones() {
    forgetOldTones();
    return List.copyOf(tones);
  }

  private void forgetOldTones() {
    while (!tones.isEmpty() && tones.getFirst().seconds() < now() - KEPT_SECONDS) {
      tones.removeFirst();
    }
  }

  public double now() {
    return clock.getAsDouble();
  }

  /** Returns the pitches that sound, from low to high. */
  public synchronized List<Integer> sounding() {
    return notes.stream().filter(Played::sounds).map(Played::pitch).distinct().sorted().toList();
  }

  public synchronized List<Played> recent() {
    double since = now() - KEPT_SECONDS;
    return notes.stream().filter(note -> note.end() >= since).toList();
  }
}
