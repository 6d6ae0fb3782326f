package dev.amt.engine.internal.harmony;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.search.CheapestPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the keys of a song, which may move to another for a bridge or a last chorus. */
final class SongKeys {
  /** The log odds against a new key. A few borrowed chords do not outweigh them. */
  private static final double CHANGE_COST = 25;

  private static final int FEWEST_BARS = 8;

  /** A note so shortly before a bar line is pushed ahead of it. */
  private static final double EARLY_SECONDS = 0.1;

  /** The log odds against a note of the tune that needs an accidental. */
  private static final double FOREIGN = 3;

  private SongKeys() {}

  /** Returns the keys by the second at which each starts, the first at 0. */
  static NavigableMap<Double, Key> of(Performance song, TempoMap map) {
    List<Note> notes = song.notes();
    List<Double> downbeats =
        map.beats(map.firstBeat(), map.lastBeat()).stream()
            .filter(Beat::downbeat)
            .map(Beat::seconds)
            .toList();
    List<List<Note>> bars =
        Stream.<List<Note>>generate(ArrayList::new).limit(Math.max(1, downbeats.size())).toList();
    for (Note note : notes) {
      int found = Collections.binarySearch(downbeats, note.onsetSeconds() + EARLY_SECONDS);
      bars.get(Math.max(0, found < 0 ? -found - 2 : found)).add(note);
    }
    List<double[]> odds = bars.stream().map(KeyFinder::logLikelihoods).toList();
    int[] path =
        CheapestPath.of(
            bars.size(),
            odds.get(0).length,
            (bar, key) -> -odds.get(bar)[key],
            (bar, from, to) -> CHANGE_COST);
    NavigableSet<Double> starts = new TreeSet<>(Set.of(0.0));
    int from = 0;
    for (int bar = 1; bar < path.length; bar++) {
      if (bar - from >= FEWEST_BARS
          && bar + FEWEST_BARS <= path.length
          && Arrays.stream(path, bar, bar + FEWEST_BARS).distinct().count() == 1
          && path[bar] != path[bar - 1]) {
        starts.add(downbeats.get(bar));
        from = bar;
      }
    }
    NavigableMap<Double, Triad> triads = new ChordFinder(song).triads();
    NavigableMap<Double, Key> keys = new TreeMap<>();
    for (double start : starts) {
      double end = Objects.requireNonNullElse(starts.higher(start), Double.MAX_VALUE);
      Key key =
          home(
              song.within(start - EARLY_SECONDS, end - EARLY_SECONDS),
              List.copyOf(triads.subMap(start, end).values()));
      // A key that is one sharp or flat away is written with accidentals.
      if (keys.isEmpty()
          || Math.abs(Math.IEEEremainder(key.fifths() - keys.lastEntry().getValue().fifths(), 12))
              > 1) {
        keys.put(start, key);
      }
    }
    return keys;
  }

  /**
   * Returns the key that fits the tune, and to whose tonic the triads of the beats keep coming
   * back.
   */
  private static Key home(Performance passage, List<Triad> beats) {
    if (Set.copyOf(beats).size() < 2) {
      return KeyFinder.find(passage.notes());
    }
    List<Note> tune =
        passage.notes(Part.MELODY).isEmpty() ? passage.notes() : passage.notes(Part.MELODY);
    double[] sung = new double[12];
    tune.forEach(
        note -> sung[note.pitch() % 12] += note.confidence() * Math.min(1, note.durationSeconds()));
    return Collections.max(
        KeyFinder.KEYS,
        Comparator.comparingDouble(
            key -> cadences(key, beats) - FOREIGN * foreignShare(key, sung)));
  }

  /** In minor, the leading note is half at home. */
  private static double foreignShare(Key key, double[] weights) {
    double foreign = 0;
    for (int pitch = 0; pitch < 12; pitch++) {
      int fifths = Math.floorMod(7 * pitch - key.fifths() + 1, 12);
      foreign +=
          weights[pitch] * (fifths < 7 ? 0 : fifths == 9 && key.mode() == Key.Mode.MINOR ? 0.3 : 1);
    }
    return foreign / (Chroma.total(weights) + 1e-9);
  }

  /**
   * Counts the usual chords, the time on the tonic, the ways into it, and a start and an end on it.
   */
  private static double cadences(Key key, List<Triad> beats) {
    Predicate<Triad> tonic =
        triad ->
            KeyFinder.degree(key, triad.root()) == 0
                && (triad.third() == 0 || (triad.third() == 3) == (key.mode() == Key.Mode.MINOR));
    double time = 0;
    double cadences = 0;
    int changes = 1;
    for (int i = 0; i < beats.size(); i++) {
      Triad triad = beats.get(i);
      time += triad.usualness(key) + (tonic.test(triad) ? 1 : 0);
      if (i > 0 && triad.root() != beats.get(i - 1).root()) {
        int from = KeyFinder.degree(key, beats.get(i - 1).root());
        cadences +=
            !tonic.test(triad)
                ? 0
                : from == 7 && beats.get(i - 1).third() != 3
                    ? 1
                    : from == 5 || from == 10 ? 0.5 : 0;
        changes++;
      }
    }
    return time / beats.size()
        + cadences / changes
        + (tonic.test(beats.get(0)) ? 0.1 : 0)
        + (tonic.test(beats.get(beats.size() - 1)) ? 0.15 : 0);
  }
}
