package dev.amt.studio.internal.document;

import dev.amt.engine.TempoMap;

/** Lines that divide each beat of a tempo map evenly. */
public record SnapGrid(TempoMap map, int linesPerBeat) {
  /** The line that is nearest to a time, and not before the start. */
  public double nearest(double seconds) {
    double line = Math.rint(map.beatAt(seconds) * linesPerBeat);
    double found = map.secondsAt(line / linesPerBeat);
    return found >= 0 ? found : map.secondsAt((line + 1) / linesPerBeat);
  }

  /** The time that lies so many lines after another. */
  public double step(double seconds, int lines) {
    return map.secondsAt(map.beatAt(seconds) + (double) lines / linesPerBeat);
  }

  /** How long a beat is at a time. */
  public double beatSeconds(double seconds) {
    return step(seconds, linesPerBeat) - seconds;
  }
}
