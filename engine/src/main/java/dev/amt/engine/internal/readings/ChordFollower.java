package dev.amt.engine.internal.readings;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Track;
import java.util.stream.IntStream;

/** Names the notes that sound, once a strum has settled. A band's melody is no part of them. */
final class ChordFollower implements PerformanceListener {
  private static final double SETTLED_SECONDS = 0.06;

  private final int[] sounding = new int[128];
  private final PerformanceListener out;
  private ChordSymbol named = ChordSymbol.NONE;
  private boolean changed;
  private boolean struck;
  private double now;
  private double changedAt;
  private double playedAt;

  ChordFollower(PerformanceListener out) {
    this.out = out;
  }

  @Override
  public void noteOn(Track track, int pitch, int velocity, double seconds) {
    count(track, pitch, 1, seconds);
  }

  @Override
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    count(track, pitch, -1, seconds);
  }

  private void count(Track track, int pitch, int step, double seconds) {
    if (track.isPitched() && track.role() != Part.MELODY) {
      sounding[pitch] += step;
      playedAt = changed ? playedAt : Math.max(playedAt, seconds);
      // Only a new note puts the name off, or a run of endings would hide it.
      changedAt = step > 0 || !changed ? now : changedAt;
      changed = true;
      struck |= step > 0;
    }
  }

  /** Moves on to this time; to infinity at the end. */
  void advance(double seconds) {
    now = seconds;
    if (!changed || now - changedAt < SETTLED_SECONDS) {
      return;
    }
    if (out.wants(Reading.CHORD)) {
      ChordSymbol chord =
          ChordSymbol.of(
              IntStream.range(0, sounding.length).filter(pitch -> sounding[pitch] > 0).toArray());
      if (!chord.equals(named)
          && (struck || chord.equals(ChordSymbol.NONE) || named.equals(ChordSymbol.NONE))) {
        named = chord;
        out.chord(chord, playedAt);
      }
      changed = false;
      struck = false;
    } else if (Double.isFinite(now)) {
      // A listener that asks later gets the chord from then.
      playedAt = now;
    }
  }
}
