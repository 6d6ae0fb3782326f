package dev.amt.studio.internal.document;

import dev.amt.engine.Beat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lines that divide each beat evenly. Before the first beat and after the last, the tempo goes on;
 * with fewer than two beats it is 120.
 */
public record BeatGrid(List<Beat> beats, int linesPerBeat) {
  private static final List<Beat> STEADY = List.of(new Beat(0, true), new Beat(0.5, false));

  /** The index of the last beat that is not after a time; -1 if there is none. */
  public int beatBefore(double seconds) {
    return before(beats, seconds);
  }

  public OptionalInt nearestBeat(double seconds) {
    return beats.size() < 2
        ? IntStream.range(0, beats.size()).findFirst()
        : OptionalInt.of(
            (int) Math.max(0, Math.min(beats.size() - 1, Math.round(position(seconds)))));
  }

  /** The line that is nearest to a time, and not before the start. */
  public double nearest(double seconds) {
    double line = Math.rint(position(seconds) * linesPerBeat);
    double found = seconds(line / linesPerBeat);
    return found >= 0 ? found : seconds((line + 1) / linesPerBeat);
  }

  /** The time that lies so many lines after another. */
  public double step(double seconds, int lines) {
    return seconds(position(seconds) + (double) lines / linesPerBeat);
  }

  /** How long a beat is at a time. */
  public double beatSeconds(double seconds) {
    return step(seconds, linesPerBeat) - seconds;
  }

  /** The first time after a span, or just before its end, that is whole beats after its start. */
  double wholeBeatsAfter(TimeSpan span) {
    double start = position(span.from());
    return seconds(start + Math.max(1, Math.ceil(position(span.to()) - start - 0.125)));
  }

  private double position(double seconds) {
    List<Beat> known = beats.size() < 2 ? STEADY : beats;
    int at = Math.max(0, Math.min(known.size() - 2, before(known, seconds)));
    double from = known.get(at).seconds();
    return at + (seconds - from) / (known.get(at + 1).seconds() - from);
  }

  private double seconds(double position) {
    List<Beat> known = beats.size() < 2 ? STEADY : beats;
    int at = (int) Math.max(0, Math.min(known.size() - 2, Math.floor(position)));
    double from = known.get(at).seconds();
    return from + (position - at) * (known.get(at + 1).seconds() - from);
  }

  private static int before(List<Beat> beats, double seconds) {
    return TimeSearch.lastNotAfter(beats, Beat::seconds, seconds);
  }
}
