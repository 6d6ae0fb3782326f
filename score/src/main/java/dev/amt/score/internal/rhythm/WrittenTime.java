package dev.amt.score.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.tempo.SteadyBeats;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** How a page shows a tempo map: its tempo marks, and swung eighths as even ones. */
public final class WrittenTime {

  private final TempoMap map;
  private boolean given;
  private final Optional<Swing> swing;
  private final NavigableMap<Double, Double> marks = new TreeMap<>();
  private final double bpm;
  private final List<Note> notes;

  /** Takes the tempo that was asked for, if any. */
  WrittenTime(TempoMap whole, List<Attack> attacks, OptionalDouble tempo, boolean maySwing) {
    notes = attacks.stream().flatMap(attack -> attack.notes().stream()).toList();
    map = whole.spanning(notes);
    if (map.lastBeat() > TempoMap.MOST_BEATS) {
      throw new IllegalArgumentException(
          "a score may have up to " + TempoMap.MOST_BEATS + " beats");
    }
    swing =
        maySwing && map.timeSignatures().values().stream().allMatch(Swing::suits)
            ? Swing.of(attacks.stream().mapToDouble(attack -> evenly(attack.seconds())).toArray())
            : Optional.empty();
    bpm = tempo.orElse(map.bpm());
    if (tempo.isEmpty()) {
      marks.putAll(TempoMarks.played(map));
    }
  }

  /** Takes the map as given, and marks each of its tempi that holds for a while. */
  WrittenTime marked() {
    given = true;
    marks.clear();
    marks.putAll(map.isStated() ? TempoMarks.stated(map) : TempoMarks.played(map));
    return this;
  }

  public TempoMap map() {
    return map;
  }

  /**
   * Returns the map that was given, or else the beats that were found, with no more changes of
   * tempo than they need.
   */
  public TempoMap tempoMap() {
    List<Beat> beats = map.beats((int) (map.start() + 0.1), map.lastBeat());
    if (given || beats.size() < 2 || beats.stream().noneMatch(Beat::downbeat)) {
      return map;
    }
    return TempoMap.of(SteadyBeats.keepingEach(beats), map.timeSignature()).spanning(notes);
  }

  /** Returns the opening tempo if it has a mark of its own, and else the usual one. */
  public double bpm() {
    Double opening = marks.get(map.quartersOf(map.start()));
    return opening == null ? bpm : opening / map.barAt(map.start()).timeSignature().beatQuarters();
  }

  /** Returns the tempi that get a mark: quarters a minute, by their place in quarters. */
  public NavigableMap<Double, Double> tempoMarks() {
    return marks;
  }

  public boolean swings() {
    return swing.isPresent();
  }

  /** Returns the written place of a moment. */
  public double quartersAt(double seconds) {
    return map.quartersOf(
        swing.isPresent() ? swing.get().even(evenly(seconds)) : map.beatAt(seconds));
  }

  /** The place of a moment if each beat is divided evenly. */
  private double evenly(double seconds) {
    double beat = Math.floor(map.beatAt(seconds));
    double from = map.secondsAt(beat);
    return beat + (seconds - from) / (map.secondsAt(beat + 1) - from);
  }
}
