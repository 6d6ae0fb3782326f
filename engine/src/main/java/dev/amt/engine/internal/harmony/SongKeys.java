package dev.amt.engine.internal.harmony;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.search.CheapestPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the keys of a song, which may move to another for a bridge or a last chorus. */
final class SongKeys {
  /** The log odds against a new key. A few borrowed chords do not outweigh them. */
  private static final double CHANGE_COST = 25;

  private static final int FEWEST_BARS = 8;

  /** A note so shortly before a bar line is pushed ahead of it. */
  private static final double EARLY_SECONDS = 0.1;

  private SongKeys() {}

  /** Returns the keys by the second at which each starts, the first at 0. */
  static NavigableMap<Double, Key> of(List<Note> notes, TempoMap map) {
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
    NavigableMap<Double, Key> keys = new TreeMap<>();
    int from = 0;
    for (int bar = 1; bar < path.length; bar++) {
      if (bar - from >= FEWEST_BARS
          && bar + FEWEST_BARS <= path.length
          && Arrays.stream(path, bar, bar + FEWEST_BARS).distinct().count() == 1
          && path[bar] != path[bar - 1]) {
        add(keys, from == 0 ? 0 : downbeats.get(from), bars.subList(from, bar));
        from = bar;
      }
    }
    add(keys, from == 0 ? 0 : downbeats.get(from), bars.subList(from, bars.size()));
    return keys;
  }

  /** A key that is one sharp or flat away is written with accidentals. */
  private static void add(NavigableMap<Double, Key> keys, double seconds, List<List<Note>> bars) {
    Key key = KeyFinder.find(bars.stream().flatMap(List::stream).toList());
    if (keys.isEmpty()
        || Math.abs(Math.IEEEremainder(key.fifths() - keys.lastEntry().getValue().fifths(), 12))
            > 1) {
      keys.put(seconds, key);
    }
  }
}
