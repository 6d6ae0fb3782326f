package dev.amt.engine.internal.harmony;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.search.CheapestPath;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds a triad for every beat by the Viterbi algorithm, then names each stretch. Chords change
 * most readily on the bar line, and keep to the key unless the notes say otherwise.
 */
final class ChordFinder {
  private static final double USUAL_TEMPO = 130;
  private static final double ON_DOWNBEAT = 1;
  private static final double IN_MIDDLE = 1.8;
  private static final double ON_WEAK_BEAT = 2.8;

  /** The fit of no chord, to a beat in which next to nothing accompanies. */
  private static final double SILENCE = 0.45;

  private static final int NONE = Triad.ALL.size();

  private ChordFinder() {}

  /** Takes a map that spans the notes, and the keys by the second at which each starts. */
  static List<ChordChange> find(
      List<Note> melody,
      List<Note> bass,
      List<Note> accompaniment,
      TempoMap map,
      NavigableMap<Double, Key> keys) {
    if ((bass.isEmpty() && accompaniment.isEmpty()) || map.lastBeat() < map.firstBeat()) {
      return List.of();
    }
    List<Chroma> beats = Chroma.ofBeats(melody, bass, accompaniment, map);
    IntToDoubleFunction seconds = i -> Math.max(0, map.secondsAt(map.firstBeat() + i));
    IntFunction<Key> key =
        i -> Objects.requireNonNull(keys.floorEntry(seconds.applyAsDouble(i) + 0.01)).getValue();
    int[] path = path(beats, map, key);
    List<ChordChange> changes = new ArrayList<>();
    for (int i = 0; i < path.length && beats.get(i).isUnaccompanied(); i++) {
      path[i] = NONE;
    }
    int from = 0;
    for (int i = 1; i <= path.length; i++) {
      if (i == path.length || path[i] != path[from]) {
        ChordSymbol chord =
            path[from] == NONE
                ? ChordSymbol.NONE
                : Triad.ALL
                    .get(path[from])
                    .name(Chroma.sum(beats.subList(from, i)), key.apply(from));
        changes.add(new ChordChange(seconds.applyAsDouble(from), chord));
        from = i;
      }
    }
    return List.copyOf(changes);
  }

  private static int[] path(List<Chroma> beats, TempoMap map, IntFunction<Key> keys) {
    // A slow beat holds more evidence than a quick one.
    double weight = Math.sqrt(USUAL_TEMPO / map.bpm());
    double[] changeCosts =
        IntStream.range(0, beats.size())
            .mapToDouble(i -> changeCost(map, map.firstBeat() + i))
            .toArray();
    List<Key> keyOfBeat = IntStream.range(0, beats.size()).mapToObj(keys).toList();
    return CheapestPath.of(
        beats.size(),
        NONE + 1,
        (i, chord) ->
            chord < NONE
                ? -weight
                    * (Triad.ALL.get(chord).fit(beats.get(i))
                        + Triad.ALL.get(chord).usualness(keyOfBeat.get(i)))
                : beats.get(i).isUnaccompanied() ? -SILENCE : 1,
        (i, from, to) -> changeCosts[i]);
  }

  private static double changeCost(TempoMap map, int beat) {
    TempoMap.Bar bar = map.barAt(beat);
    return beat == bar.firstBeat()
        ? ON_DOWNBEAT
        : 2 * beat == bar.firstBeat() + bar.endBeat() ? IN_MIDDLE : ON_WEAK_BEAT;
  }
}
