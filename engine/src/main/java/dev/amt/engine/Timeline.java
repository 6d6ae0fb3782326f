package dev.amt.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * What the tracks of a performance share, as far as it is known: beats and bars, keys, chords and
 * sections. Immutable.
 *
 * @param timeSignature the usual one, which may be known where the beats are not
 * @param keys by the second at which each starts; the first holds from the beginning
 * @param chords at concert pitch, in time order like the sections
 */
public record Timeline(
    Optional<TempoMap> tempoMap,
    Optional<TimeSignature> timeSignature,
    NavigableMap<Double, Key> keys,
    List<ChordChange> chords,
    List<Section> sections) {
  /** Nothing is known. */
  public static final Timeline EMPTY =
      new Timeline(Optional.empty(), Optional.empty(), new TreeMap<>(), List.of(), List.of());

  /** Copies and orders the keys, chords and sections. A tempo map gives the time signature. */
  public Timeline {
    timeSignature = tempoMap.isPresent() ? tempoMap.map(TempoMap::timeSignature) : timeSignature;
    NavigableMap<Double, Key> copy = new TreeMap<>(keys);
    if (!copy.isEmpty()) {
      copy.put(0.0, copy.pollFirstEntry().getValue());
    }
    keys = Collections.unmodifiableNavigableMap(copy);
    chords = chords.stream().sorted(Comparator.comparingDouble(ChordChange::seconds)).toList();
    sections = sections.stream().sorted(Comparator.comparingDouble(Section::seconds)).toList();
  }

  /** Returns the opening key. */
  public Optional<Key> key() {
    return keys.values().stream().findFirst();
  }

  /** Replaces the beats and bars. */
  public Timeline withTempoMap(TempoMap map) {
    return new Timeline(Optional.of(map), timeSignature, keys, chords, sections);
  }

  /** Forgets the beats and bars. */
  public Timeline withoutTempoMap() {
    return new Timeline(Optional.empty(), Optional.empty(), keys, chords, sections);
  }

  /** Sets the usual time signature, and counts the beats into such bars. */
  public Timeline withTimeSignature(TimeSignature time) {
    return new Timeline(
        tempoMap.map(
            map ->
                map.timeSignature().equals(time) || map.beats().isEmpty()
                    ? map
                    : TempoMap.of(map.beats(), time)),
        Optional.of(time),
        keys,
        chords,
        sections);
  }

  /** Replaces the keys with one. */
  public Timeline withKey(Key key) {
    return withKeys(Map.of(0.0, key));
  }

  /** Replaces the keys. */
  public Timeline withKeys(Map<Double, Key> bySecond) {
    return new Timeline(tempoMap, timeSignature, new TreeMap<>(bySecond), chords, sections);
  }

  /** Replaces the chords. */
  public Timeline withChords(List<ChordChange> changes) {
    return new Timeline(tempoMap, timeSignature, keys, changes, sections);
  }

  /** Replaces the sections. */
  public Timeline withSections(List<Section> form) {
    return new Timeline(tempoMap, timeSignature, keys, chords, form);
  }

  /** Keeps the chords and sections that hold from one time until before another. */
  public Timeline within(double from, double to) {
    return withChords(
            holding(chords, ChordChange::seconds, from, to).stream()
                .map(one -> new ChordChange(Math.max(from, one.seconds()), one.chord()))
                .toList())
        .withSections(holding(sections, Section::seconds, from, to));
  }

  private static <T> List<T> holding(
      List<T> all, ToDoubleFunction<T> start, double from, double to) {
    long over = all.stream().filter(one -> start.applyAsDouble(one) <= from).count() - 1;
    return all.stream()
        .skip(Math.max(0, over))
        .filter(one -> start.applyAsDouble(one) < to)
        .toList();
  }

  /** Returns the same with this much time before it. */
  public Timeline delayedBy(double seconds) {
    NavigableMap<Double, Key> later = new TreeMap<>();
    keys.forEach((at, key) -> later.put(at + seconds, key));
    return new Timeline(
        tempoMap.map(map -> map.delayedBy(seconds)),
        timeSignature,
        later,
        chords.stream().map(one -> new ChordChange(one.seconds() + seconds, one.chord())).toList(),
        sections.stream().map(one -> new Section(one.label(), one.seconds() + seconds)).toList());
  }
}
