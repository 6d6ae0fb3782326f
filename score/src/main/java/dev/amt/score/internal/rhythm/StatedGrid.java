package dev.amt.score.internal.rhythm;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ConductorTrack;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bars that a MIDI file states, where its notes lie on them. */
public final class StatedGrid {
  private static final double DEFAULT_TEMPO = 120;
  private static final TimeSignature DEFAULT_TIME = new TimeSignature(4, 4);

  /** A tempo that lasts fewer quarters is rubato, and gets no mark. */
  private static final double MARKED_QUARTERS = 4;

  private static final int FITTED_TEMPI = 6;

  private final ConductorTrack track;
  private final NavigableMap<Double, Double> tempi;
  private final NavigableMap<Double, TimeSignature> times;

  /** Takes the file's quarters for beats. */
  private final TimeMap clock;

  private final double[] places;
  private final double end;

  /** What a short first bar lacks, in quarters. */
  private double lead;

  private StatedGrid(ConductorTrack track, List<Note> notes) {
    this.track = track;
    tempi = new TreeMap<>(track.tempi());
    tempi.putIfAbsent(0.0, DEFAULT_TEMPO);
    times = new TreeMap<>(track.timeSignatures());
    times.putIfAbsent(0.0, DEFAULT_TIME);
    double[] quarters =
        DoubleStream.concat(
                tempi.keySet().stream().mapToDouble(at -> at), DoubleStream.of(tempi.lastKey() + 1))
            .toArray();
    double[] seconds = new double[quarters.length];
    for (int i = 1; i < seconds.length; i++) {
      seconds[i] = seconds[i - 1] + (quarters[i] - quarters[i - 1]) * 60 / tempoAt(quarters[i - 1]);
    }
    clock = new TimeMap(seconds, quarters);
    places =
        notes.stream()
            .mapToDouble(note -> clock.beatAt(note.onsetSeconds()))
            .sorted()
            .distinct()
            .toArray();
    end = notes.stream().mapToDouble(note -> clock.beatAt(note.offsetSeconds())).max().orElse(0);
    Map.Entry<Double, TimeSignature> second = times.higherEntry(0.0);
    if (second != null
        && second.getKey() <= barQuarters(times.firstEntry().getValue())
        && second.getKey() < barQuarters(second.getValue())) {
      lead = barQuarters(second.getValue()) - second.getKey();
      times.remove(0.0);
      times.put(-lead, second.getValue());
    }
  }

  /** Returns nothing if the notes were played without regard to the grid. */
  public static Optional<StatedGrid> of(ConductorTrack track, List<Note> notes) {
    return Optional.of(new StatedGrid(track, notes)).filter(StatedGrid::fits);
  }

  private boolean fits() {
    if (places.length == 0 || end > Pulse.MOST_BEATS) {
      return false;
    }
    // Every program writes 120 and 4/4 unasked, so there the beats themselves must be played.
    if (tempi.values().stream().allMatch(tempo -> tempo == DEFAULT_TEMPO)
        && times.values().stream().allMatch(DEFAULT_TIME::equals)
        && (!statesBars()
            || share(1, 0, 0.1)
                < Math.max(
                    0.1, (marksBars() ? 0 : isSequenced() ? 0.6 : 1.2) * share(1, 0.5, 0.1)))) {
      return false;
    }
    if (statesBars() && tempi.size() > Math.max(FITTED_TEMPI, end / 8)) {
      // A tempo that changes all the time was fitted to the music, however loosely that is played.
      return true;
    }
    // A player who follows a click gathers near some division of the quarter.
    double needed = Math.min(0.9, Math.max(0.35, Math.sqrt(6.0 / places.length)));
    return isSequenced()
        || IntStream.of(1, 2, 3, 4, 6)
            .anyMatch(
                parts ->
                    Arrays.stream(places)
                            .map(at -> Math.cos(2 * Math.PI * parts * at))
                            .average()
                            .orElseThrow()
                        > needed);
  }

  /** Whether the notes lie on the grid exactly, so that even the shortest values are meant. */
  public boolean isSequenced() {
    return share(16, 0, 0.003) + share(12, 0, 0.003) - share(4, 0, 0.003) > 0.85;
  }

  /** Whether it starts on a bar line of 4/4, and most bars have a note on theirs. */
  private boolean marksBars() {
    double[] lines =
        Arrays.stream(places).filter(at -> Math.abs(Math.IEEEremainder(at, 4)) < 0.08).toArray();
    return lines.length > 0
        && lines[0] == places[0]
        && Arrays.stream(lines).map(at -> Math.rint(at / 4)).distinct().count()
            >= Math.max(4, 0.8 * (end - lines[0]) / 4);
  }

  /** The share of the onsets within so many quarters of a grid that may be shifted. */
  private double share(int parts, double shift, double tolerance) {
    return Arrays.stream(places)
        .map(at -> Math.abs(Math.IEEEremainder(at - shift, 1.0 / parts)) <= tolerance ? 1 : 0)
        .average()
        .orElse(0);
  }

  boolean statesBars() {
    return !track.timeSignatures().isEmpty();
  }

  /** Returns the keys by the second at which each starts. */
  public NavigableMap<Double, Key> keys() {
    NavigableMap<Double, Key> keys = new TreeMap<>();
    track.keys().forEach((at, key) -> keys.put(clock.secondsAt(at), key));
    return keys;
  }

  /** Returns its quarters, for a file that does not say how they are grouped. */
  List<Beat> quarters() {
    return IntStream.rangeClosed(0, (int) end + 1)
        .mapToObj(at -> new Beat(clock.secondsAt(at), false))
        .toList();
  }

  Pulse pulse(List<Attack> attacks) {
    BarMap bars = new BarMap(times.firstEntry().getValue());
    times.tailMap(0.0, false).forEach((at, time) -> change(bars, at + lead, time));
    double[] quarters =
        DoubleStream.concat(
                Stream.concat(tempi.keySet().stream(), Stream.of(end + 1))
                    .mapToDouble(at -> at + lead),
                bars.sections().stream()
                    .flatMapToDouble(
                        section ->
                            DoubleStream.of(
                                section.quarters(), section.quarters() + section.beatQuarters())))
            .sorted()
            .distinct()
            .toArray();
    TimeMap map =
        new TimeMap(
            Arrays.stream(quarters).map(at -> clock.secondsAt(at - lead)).toArray(),
            Arrays.stream(quarters).map(bars::beatAt).toArray());
    NavigableMap<Double, Double> marks = new TreeMap<>();
    tempi.forEach(
        (at, tempo) -> {
          double from = Math.max(at, places[0]);
          Double until = tempi.higherKey(at);
          if (until == null ? from < end - 1 || at <= places[0] : until - from >= MARKED_QUARTERS) {
            marks.put(from + lead, tempo);
          }
        });
    Double opening = marks.get(places[0] + lead);
    double beatQuarters = bars.at(bars.beatAt(places[0] + lead)).beatQuarters();
    return new Pulse(
        bars,
        map,
        attacks,
        opening == null ? OptionalDouble.empty() : OptionalDouble.of(opening / beatQuarters),
        marks,
        true);
  }

  /** A change within a bar cuts that bar short, where its beats can be written. */
  private static void change(BarMap bars, double quarters, TimeSignature time) {
    int beat = (int) Math.round(bars.beatAt(quarters));
    int played = bars.placeInBar(beat);
    TimeSignature old = bars.at(beat).time();
    if (played > 0 && !time.equals(old)) {
      int units = played * old.numerator() / old.beatsPerBar();
      TimeSignature cut = new TimeSignature(units, old.denominator());
      beat -= played;
      bars.change(beat, cut);
      beat += cut.beatsPerBar();
    }
    bars.change(beat, time);
  }

  private double tempoAt(double quarters) {
    return Objects.requireNonNull(tempi.floorEntry(quarters)).getValue();
  }

  private static double barQuarters(TimeSignature time) {
    return 4.0 * time.numerator() / time.denominator();
  }
}
