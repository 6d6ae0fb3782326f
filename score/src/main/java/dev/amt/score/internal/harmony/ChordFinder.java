package dev.amt.score.internal.harmony;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.score.Arrangement;
import dev.amt.score.internal.rhythm.AttackGatherer;
import dev.amt.score.internal.rhythm.BarMap;
import dev.amt.score.internal.rhythm.Pulse;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.search.CheapestPath;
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
public final class ChordFinder {
  private static final double USUAL_TEMPO = 130;
  private static final double ON_DOWNBEAT = 1;
  private static final double IN_MIDDLE = 1.8;
  private static final double ON_WEAK_BEAT = 2.8;

  /** The fit of no chord, to a beat in which next to nothing accompanies. */
  private static final double SILENCE = 0.45;

  private static final int NONE = Triad.ALL.size();

  private ChordFinder() {}

  /** One line alone has no chords. The keys are by the second at which each starts. */
  public static List<ChordChange> find(
      Arrangement music, Pulse pulse, NavigableMap<Double, Key> keys) {
    boolean alone =
        (music.melody().isEmpty() || music.accompaniment().isEmpty())
            && music.bass().isEmpty()
            && Texture.of(AttackGatherer.attacks(music.accompaniment(), false)) == Texture.LINE;
    if (alone || pulse.lastBeat() < pulse.firstBeat()) {
      return List.of();
    }
    List<Chroma> beats = Chroma.ofBeats(music, pulse);
    IntToDoubleFunction seconds = i -> Math.max(0, pulse.secondsAt(pulse.firstBeat() + i));
    IntFunction<Key> key =
        i -> Objects.requireNonNull(keys.floorEntry(seconds.applyAsDouble(i) + 0.01)).getValue();
    int[] path = path(beats, pulse, key);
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

  private static int[] path(List<Chroma> beats, Pulse pulse, IntFunction<Key> keys) {
    // A slow beat holds more evidence than a quick one.
    double weight = Math.sqrt(USUAL_TEMPO / pulse.beatsPerMinute());
    double[] changeCosts =
        IntStream.range(0, beats.size())
            .mapToDouble(i -> changeCost(pulse.bars(), pulse.firstBeat() + i))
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

  private static double changeCost(BarMap bars, int beat) {
    int place = bars.placeInBar(beat);
    return place == 0
        ? ON_DOWNBEAT
        : 2 * place == bars.at(beat).time().beatsPerBar() ? IN_MIDDLE : ON_WEAK_BEAT;
  }
}
