package dev.amt.engine.midi;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.internal.harmony.KeyFinder;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what the tempi and signatures of a MIDI file say of its music. Every program writes some,
 * also under notes that were played with no regard to them.
 */
public final class StatedTimeline {
  private static final int FITTED_TEMPI = 6;
  private static final Key C_MAJOR = new Key(0, Key.Mode.MAJOR);

  /** With more of its notes outside C major, a file that states that key means nothing by it. */
  private static final double FOREIGN_SHARE = 0.08;

  /** The onsets, in quarters from the start of the file. */
  private final double[] places;

  private StatedTimeline(TempoMap map, List<Note> notes) {
    double zero = map.quartersOf(map.beatAt(0));
    places =
        notes.stream()
            .mapToDouble(note -> map.quartersOf(map.beatAt(note.onsetSeconds())) - zero)
            .sorted()
            .distinct()
            .toArray();
  }

  /**
   * Returns the file's bars if its notes lie on them, and its keys unless the notes belie them.
   * Each event is given by the quarter note at which it stands.
   *
   * @param tempi in quarter notes a minute
   * @param pitched the notes, ordered by {@link Note#BY_ONSET}, apart from the {@code drums}
   */
  public static Timeline of(
      Map<Double, Double> tempi,
      Map<Double, TimeSignature> times,
      Map<Double, Key> keys,
      List<Note> pitched,
      List<Note> drums) {
    List<Note> notes = Stream.concat(pitched.stream(), drums.stream()).toList();
    TempoMap clock = TempoMap.stated(tempi, Map.of(), 0);
    double end = clock.beatAt(notes.stream().mapToDouble(Note::offsetSeconds).max().orElse(0));
    boolean fits =
        !notes.isEmpty()
            && end <= TempoMap.MOST_BEATS
            && new StatedTimeline(clock, notes).fits(tempi.values(), times.values(), end);
    NavigableMap<Double, Key> bySecond = new TreeMap<>();
    keys.forEach((at, key) -> bySecond.put(clock.secondsAt(at), key));
    Timeline keyed = Timeline.EMPTY.withKeys(meant(bySecond, pitched, fits));
    if (!fits) {
      return keyed;
    }
    return keyed.withTempoMap(
        times.isEmpty()
            ? TempoMap.of(
                IntStream.rangeClosed(0, (int) end + 1)
                    .mapToObj(at -> new Beat(clock.secondsAt(at), false))
                    .toList())
            : TempoMap.stated(tempi, times, end));
  }

  /** Returns whether notes lie on a map exactly, so that even the shortest values are meant. */
  public static boolean isSequenced(TempoMap map, List<Note> notes) {
    return new StatedTimeline(map, notes).isSequenced();
  }

  private static Map<Double, Key> meant(
      NavigableMap<Double, Key> stated, List<Note> notes, boolean onGrid) {
    long foreign =
        notes.stream().filter(note -> "C D EF G A B".charAt(note.pitch() % 12) == ' ').count();
    if (stated.isEmpty()
        || (stated.values().stream().allMatch(C_MAJOR::equals)
            && (!onGrid || foreign > FOREIGN_SHARE * notes.size()))) {
      return Map.of();
    }
    Double opening = stated.floorKey(notes.isEmpty() ? 0 : notes.get(0).onsetSeconds() + 0.01);
    NavigableMap<Double, Key> keys = opening == null ? stated : stated.tailMap(opening, true);
    Key first = keys.firstEntry().getValue();
    if (keys.size() == 1 && first.mode() == Key.Mode.MAJOR) {
      // Many programs store the signature alone, and call every key major.
      Key heard = KeyFinder.find(notes);
      return Map.of(0.0, heard.fifths() == first.fifths() ? heard : first);
    }
    return keys;
  }

  private boolean fits(Collection<Double> tempi, Collection<TimeSignature> times, double end) {
    // Every program writes 120 and 4/4 unasked, so there the beats themselves must be played.
    if (tempi.stream().allMatch(tempo -> tempo == 120)
        && times.stream().allMatch(TimeSignature.COMMON::equals)
        && (times.isEmpty()
            || share(1, 0, 0.1)
                < Math.max(
                    0.1, (marksBars(end) ? 0 : isSequenced() ? 0.6 : 1.2) * share(1, 0.5, 0.1)))) {
      return false;
    }
    if (!times.isEmpty() && tempi.size() > Math.max(FITTED_TEMPI, end / 8)) {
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

  private boolean isSequenced() {
    return share(16, 0, 0.003) + share(12, 0, 0.003) - share(4, 0, 0.003) > 0.85;
  }

  /** Whether it starts on a bar line of 4/4, and most bars have a note on theirs. */
  private boolean marksBars(double end) {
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
}
