package dev.amt.engine.internal.harmony;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import dev.amt.engine.internal.search.CheapestPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a triad for every beat by the Viterbi algorithm, then names each stretch. Chords change
 * most readily on the bar line, and keep to the key unless the notes say otherwise. The playings of
 * a section are heard together, so that they get the same chords.
 */
final class ChordFinder {
  private static final double USUAL_TEMPO = 130;
  private static final double ON_DOWNBEAT = 1;
  private static final double IN_MIDDLE = 1.8;
  private static final double ON_WEAK_BEAT = 2.8;
  private static final double KEY_WEIGHT = 1.25;

  /** The fit of no chord, to a beat in which next to nothing accompanies. */
  private static final double SILENCE = 0.45;

  /**
   * Two playings of a bar that are less alike have chords of their own: if complete, and if not.
   */
  private static final double ALIKE = 0.6;

  private static final double HEARD_ALIKE = 0.45;

  /** A band plays power chords if no third is heard for this share of the time. */
  private static final double POWER_SHARE = 0.2;

  private static final int NONE = Triad.ALL.size();

  private final TempoMap map;
  private final List<Chroma> beats;

  /**
   * Whether a third that is not among the notes was not played: in a band it may have gone unheard.
   */
  private final boolean complete;

  /** Takes music with bars. */
  ChordFinder(Performance music) {
    map = music.timeline().tempoMap().orElseThrow();
    boolean accompanied = music.notes().size() > music.notes(Part.MELODY).size();
    beats =
        accompanied && map.lastBeat() >= map.firstBeat() ? Chroma.ofBeats(music, map) : List.of();
    complete =
        music.notes(Part.INSTRUMENT).size() == music.notes().size()
            || music.notes().stream().allMatch(note -> note.confidence() == 1);
    if (!beats.isEmpty()) {
      RepeatedBars.of(map, music.timeline().sections()).forEach(this::pool);
    }
  }

  private void pool(List<TempoMap.Bar> playings) {
    List<List<Chroma>> left = new ArrayList<>();
    for (TempoMap.Bar bar : playings) {
      if (bar.firstBeat() >= map.firstBeat() && bar.endBeat() <= map.lastBeat() + 1) {
        left.add(beats.subList(bar.firstBeat() - map.firstBeat(), bar.endBeat() - map.firstBeat()));
      }
    }
    while (!left.isEmpty()) {
      List<Chroma> usual =
          Collections.max(
              left,
              Comparator.comparingDouble(
                  one -> left.stream().mapToDouble(other -> likeness(one, other)).sum()));
      Map<Boolean, List<List<Chroma>>> alike =
          left.stream()
              .collect(
                  Collectors.partitioningBy(
                      one ->
                          one.equals(usual)
                              || likeness(usual, one) > (complete ? ALIKE : HEARD_ALIKE)));
      List<List<Chroma>> same = Objects.requireNonNull(alike.get(true));
      left.retainAll(Objects.requireNonNull(alike.get(false)));
      for (int i = 0; i < usual.size(); i++) {
        int beat = i;
        Chroma mean = Chroma.mean(same.stream().map(one -> one.get(beat)).toList());
        same.forEach(one -> one.set(beat, mean));
      }
    }
  }

  private static double likeness(List<Chroma> one, List<Chroma> other) {
    return IntStream.range(0, one.size())
        .mapToDouble(i -> one.get(i).likeness(other.get(i)))
        .average()
        .orElse(0);
  }

  /** Returns the triad of each beat that has one, as heard with no key in mind, by its second. */
  NavigableMap<Double, Triad> triads() {
    int[] path = path((beat, triad) -> triad.usualness());
    NavigableMap<Double, Triad> found = new TreeMap<>();
    for (int from = 0, to; from < path.length; from = to) {
      to = end(path, from);
      if (path[from] != NONE) {
        Triad heard = Triad.ALL.get(path[from]).asHeardIn(Chroma.sum(beats.subList(from, to)));
        IntStream.range(from, to).forEach(beat -> found.put(seconds(beat), heard));
      }
    }
    return found;
  }

  /** Takes the keys by the second at which each starts. */
  List<ChordChange> chords(NavigableMap<Double, Key> keys) {
    List<Key> key =
        IntStream.range(0, beats.size())
            .mapToObj(i -> Objects.requireNonNull(keys.floorEntry(seconds(i) + 0.01)).getValue())
            .toList();
    int[] path = path((beat, triad) -> triad.usualness(key.get(beat)));
    for (int i = 0;
        i < path.length && (beats.get(i).struck | beats.get(i).struckInBass) == 0;
        i++) {
      path[i] = NONE;
    }
    NavigableMap<Integer, ChordSymbol> named = new TreeMap<>();
    Map<Integer, ChordSymbol> full = new HashMap<>();
    int bare = 0;
    for (int from = 0, to; from < path.length; from = to) {
      to = end(path, from);
      if (path[from] == NONE) {
        named.put(from, ChordSymbol.NONE);
      } else {
        Triad triad = Triad.ALL.get(path[from]);
        Map<Integer, ChordSymbol> names = names(triad, from, to, key.get(from));
        for (int beat : names.keySet()) {
          full.put(beat, ChordNamer.spelled(triad, key.get(from)));
        }
        bare += names.values().stream().allMatch(ChordFinder::isPower) ? to - from : 0;
        named.putAll(names);
      }
    }
    boolean powerChords = complete || bare > POWER_SHARE * path.length;
    List<ChordChange> changes = new ArrayList<>();
    named.forEach(
        (beat, heard) -> {
          ChordSymbol chord =
              isPower(heard) && !powerChords ? Objects.requireNonNull(full.get(beat)) : heard;
          if (changes.isEmpty() || !changes.get(changes.size() - 1).chord().equals(chord)) {
            changes.add(new ChordChange(seconds(beat), chord));
          }
        });
    return List.copyOf(changes);
  }

  /** Returns the next beat at which a path has another chord. */
  private static int end(int[] path, int from) {
    return IntStream.range(from, path.length)
        .filter(beat -> path[beat] != path[from])
        .findFirst()
        .orElse(path.length);
  }

  private static boolean isPower(ChordSymbol chord) {
    return chord.quality() == ChordSymbol.Quality.POWER;
  }

  /** A stretch has one name, unless each of its bars holds just the notes of a chord. */
  private Map<Integer, ChordSymbol> names(Triad triad, int from, int to, Key key) {
    Map<Integer, ChordSymbol> names = new TreeMap<>();
    for (int start = from, end; start < to; start = end) {
      end = Math.min(to, map.barAt(map.firstBeat() + start).endBeat() - map.firstBeat());
      Optional<ChordSymbol> plain = new ChordNamer(beats.subList(start, end), key).exactly(triad);
      if (plain.isEmpty()) {
        return Map.of(from, new ChordNamer(beats.subList(from, to), key).around(triad));
      }
      names.put(start, plain.get());
    }
    return names;
  }

  private double seconds(int beat) {
    return Math.max(0, map.secondsAt(map.firstBeat() + beat));
  }

  private int[] path(ToDoubleBiFunction<Integer, Triad> usualness) {
    // A slow beat holds more evidence than a quick one.
    double weight = USUAL_TEMPO / map.bpm();
    double[] changeCosts =
        IntStream.range(0, beats.size())
            .mapToDouble(i -> changeCost(map.firstBeat() + i))
            .toArray();
    return CheapestPath.of(
        beats.size(),
        NONE + 1,
        (i, chord) ->
            chord < NONE
                ? -weight
                    * (Triad.ALL.get(chord).fit(beats.get(i))
                        + KEY_WEIGHT * usualness.applyAsDouble(i, Triad.ALL.get(chord)))
                : beats.get(i).isUnaccompanied() ? -SILENCE : 1,
        (i, from, to) -> changeCosts[i]);
  }

  private double changeCost(int beat) {
    TempoMap.Bar bar = map.barAt(beat);
    return beat == bar.firstBeat()
        ? ON_DOWNBEAT
        : 2 * beat == bar.firstBeat() + bar.endBeat() ? IN_MIDDLE : ON_WEAK_BEAT;
  }
}
