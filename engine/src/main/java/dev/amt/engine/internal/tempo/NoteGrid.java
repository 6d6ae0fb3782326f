package dev.amt.engine.internal.tempo;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines at one note value from each bar line, as a MIDI file of the tempo map will have them. */
public final class NoteGrid {
  private final TempoMap map;
  private final double step;

  public NoteGrid(TempoMap bars, int notesPerWhole) {
    if (notesPerWhole < 1 || notesPerWhole > 128) {
      throw new IllegalArgumentException(
          "a grid has 1 to 128 notes to the whole, not " + notesPerWhole);
    }
    map = bars.fromZero();
    step = 4.0 / notesPerWhole;
  }

  /**
   * A note lasts a step at least, and a hit keeps its length. Of two that merge, the longer stays.
   */
  public Track snap(Track track) {
    Map<List<Double>, Note> placed = new HashMap<>();
    for (Note note : track.notes()) {
      double onset = nearest(note.onsetSeconds(), 0);
      double end = nearest(note.offsetSeconds(), 0);
      double offset =
          !track.isPitched()
              ? onset + note.durationSeconds()
              : end > onset ? end : nearest(onset, 1);
      double stretch = (offset - onset) / Math.max(1e-9, note.durationSeconds());
      List<Bend> bends =
          note.retimed(at -> Math.max(0, onset + (at - note.onsetSeconds()) * stretch)).bends();
      placed.merge(
          List.of(onset, (double) note.pitch()),
          new Note(
              onset, offset, note.pitch(), note.velocity(), bends, note.confidence(), note.lyric()),
          (one, other) -> other.offsetSeconds() > one.offsetSeconds() ? other : one);
    }
    return track.withNotes(List.copyOf(placed.values()));
  }

  /** Returns the time of the line that is so many after the nearest. */
  private double nearest(double seconds, int later) {
    double beat = map.beatAt(seconds);
    TempoMap.Bar bar = map.barAt(beat);
    double end = map.quartersOf(bar.endBeat());
    // The first bar may be cut short at its start.
    boolean cut =
        bar.firstBeat() == 0 && end < map.barAt(bar.endBeat()).timeSignature().barQuarters();
    double from = cut ? end % step : map.quartersOf(bar.firstBeat());
    double place = map.quartersOf(beat);
    double line = from + step * (Math.max(0, Math.rint((place - from) / step)) + later);
    line = later == 0 && end - place < Math.abs(line - place) ? end : Math.min(line, end);
    // Rounding makes one time of a line, from whichever side it was reached.
    return Math.max(0, map.secondsAt(map.beatOf(Math.rint(line * 1e9) / 1e9)));
  }
}
