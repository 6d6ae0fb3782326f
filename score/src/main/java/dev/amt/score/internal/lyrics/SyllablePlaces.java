package dev.amt.score.internal.lyrics;

import dev.amt.engine.Note;
import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.internal.search.Median;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a syllable may start: on a note of the tune, or on the grid between its notes, since
 * a transcriber hears a repeated pitch as one note and misses soft ones. All costs are log odds.
 */
final class SyllablePlaces {
  /** A syllable needs about so long. */
  private static final double SHORTEST_SECONDS = 0.11;

  /** Further from the tune, only a line that has a time is sung. */
  private static final double NEAR_SECONDS = 1.2;

  /** No syllable starts later in a note. */
  private static final double LONGEST_SECONDS = 10;

  // The log odds of a syllable on a usual note, within a note, and in a rest.
  private static final double ON_NOTE = 1.2;
  private static final double SPLIT = -1.2;
  private static final double UNHEARD = -1.8;

  /**
   * A time at which a syllable may start.
   *
   * @param note the one that sounds then, or else the nearest
   * @param struck whether the note starts here
   * @param odds that a syllable does
   * @param rest the silence before it, in seconds
   */
  record Place(double seconds, Note note, boolean struck, double odds, double rest) {}

  /** The usual time from one note to the next. */
  final double pace;

  private final NavigableMap<Double, Note> tune = new TreeMap<>();
  private final double usualPitch;
  private final double usualConfidence;
  private final TempoMap map;
  private final int perBeat;
  private final List<Section> sections;

  /** How many notes start on each step of a beat. */
  private final double[] uses;

  /** The steps of the grid on which a note starts. */
  private final Set<Long> onsets = new HashSet<>();

  /** Takes a tune of one note or more. */
  SyllablePlaces(List<Note> notes, Optional<TempoMap> beats, List<Section> sections) {
    this.sections = sections;
    notes.forEach(note -> tune.put(note.onsetSeconds(), note));
    double[] starts = tune.keySet().stream().mapToDouble(at -> at).toArray();
    pace =
        Math.max(
            SHORTEST_SECONDS,
            Math.min(
                1,
                Median.of(
                    IntStream.range(1, starts.length).mapToDouble(i -> starts[i] - starts[i - 1]),
                    0.25)));
    usualPitch = Median.of(notes.stream().mapToDouble(Note::pitch), 0);
    usualConfidence = Median.of(notes.stream().mapToDouble(Note::confidence), 0);
    map = beats.orElseGet(() -> counted(starts, pace));
    int parts = map.timeSignature().isCompound() ? 3 : 1;
    while (parts < 8 && 60 / map.bpm() / (2 * parts) >= SHORTEST_SECONDS) {
      parts *= 2;
    }
    perBeat = parts;
    uses = new double[perBeat];
    for (double start : starts) {
      uses[Math.floorMod(step(start), perBeat)]++;
      onsets.add(step(start));
    }
  }

  /** Without beats, the notes lie whole paces apart. */
  private static TempoMap counted(double[] starts, double pace) {
    double[] seconds =
        DoubleStream.concat(
                Arrays.stream(starts), DoubleStream.of(starts[starts.length - 1] + pace))
            .toArray();
    double[] beats = new double[seconds.length];
    for (int i = 1; i < beats.length; i++) {
      beats[i] =
          beats[i - 1] + Math.max(0.5, Math.rint(2 * (seconds[i] - seconds[i - 1]) / pace) / 2);
    }
    return TempoMap.through(seconds, beats, TimeSignature.COMMON);
  }

  private long step(double seconds) {
    return Math.round(map.beatAt(seconds) * perBeat);
  }

  /** Returns them in time order, given the start and the end of each line that has a time. */
  List<Place> find(NavigableMap<Double, Double> timed) {
    NavigableMap<Double, Place> places = new TreeMap<>();
    NavigableSet<Long> steps = new TreeSet<>();
    BiConsumer<Double, Double> offer =
        (from, to) -> LongStream.rangeClosed(step(from), step(to)).forEach(steps::add);
    timed.forEach(offer);

    Note before = null;
    for (Note note : tune.values()) {
      double at = note.onsetSeconds();
      double rest = before == null ? 1 : Math.max(0, at - before.offsetSeconds());
      places.put(at, new Place(at, note, true, odds(note, before, rest), rest));
      offer.accept(
          at - NEAR_SECONDS, Math.min(at + LONGEST_SECONDS, note.offsetSeconds()) + NEAR_SECONDS);
      before = note;
    }
    for (long step : steps) {
      double at = map.secondsAt((double) step / perBeat);
      if (at >= 0
          && tune.subMap(at - 0.8 * SHORTEST_SECONDS, at + 0.8 * SHORTEST_SECONDS).isEmpty()) {
        places.put(at, between(at, step));
      }
    }
    return List.copyOf(places.values());
  }

  /**
   * A consonant leaves a gap or strikes a pitch anew. What lies far from the voice is an
   * instrument.
   */
  private double odds(Note note, @Nullable Note before, double rest) {
    return ON_NOTE
        + 4 * (note.confidence() - usualConfidence)
        + (before == null || rest > 0.04 || note.pitch() == before.pitch() ? 0.8 : 0)
        + 0.6 * Math.min(0.7, Math.log(0.01 + note.durationSeconds() / pace))
        - 0.5 * Math.min(10, Math.max(0, Math.abs(note.pitch() - usualPitch) - 7));
  }

  private Place between(double at, long step) {
    Map.Entry<Double, Note> last = tune.floorEntry(at);
    Map.Entry<Double, Note> next = tune.higherEntry(at);
    double rest = last == null ? 1 : Math.max(0, at - last.getValue().offsetSeconds());
    Note note =
        Objects.requireNonNull(
                last == null || (next != null && next.getKey() - at < rest) ? next : last)
            .getValue();
    double odds = (splits(at, note) ? SPLIT : UNHEARD) + support(step) + 0.5 * rarity(step);
    return new Place(at, note, false, odds, rest);
  }

  /** Whether a note has started before a time, and goes on for long enough to be split there. */
  static boolean splits(double seconds, Note note) {
    return seconds > note.onsetSeconds() && seconds + SHORTEST_SECONDS / 2 < note.offsetSeconds();
  }

  /** Returns the log odds of a step's place in the beat, against the commonest. */
  private double rarity(long step) {
    return Math.log(
        (1 + uses[Math.floorMod(step, perBeat)]) / (1 + Arrays.stream(uses).max().orElseThrow()));
  }

  /** Returns from -1 to 1 whether the other playings of its section have a note on a step. */
  private double support(long step) {
    Optional<Section> own =
        sections.stream().filter(one -> step(one.seconds()) <= step).reduce((a, b) -> b);
    return own.stream()
        .flatMapToDouble(
            section ->
                sections.stream()
                    .filter(
                        other -> !other.equals(section) && other.label().equals(section.label()))
                    .mapToDouble(
                        other ->
                            onsets.contains(step + step(other.seconds()) - step(section.seconds()))
                                ? 1
                                : -1))
        .average()
        .orElse(0);
  }
}
