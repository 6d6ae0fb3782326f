package dev.amt.engine.internal.harmony;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What each beat of a song holds, so that beats can be compared. They count from the first. */
final class SongBeats {
  /** A tune that agrees for a smaller share of its time is another tune. */
  private static final double SAME_TUNE = 0.4;

  /**
   * Likewise for the accompaniment, as a share of the way from the song's average to full
   * agreement.
   */
  private static final double SAME_HARMONY = 0.2;

  /** Verse and chorus often share their chords, so these count less than the tune. */
  private static final double HARMONY_WEIGHT = 0.5;

  final TempoMap map;
  final int count;
  final int perBar;
  final double secondsEach;

  /** The share of each beat in which the melody sounds. */
  final double[] sung;

  private final List<Chroma> chroma;

  /**
   * For each half of a beat, the square root of the share that each pitch class of the melody
   * fills.
   */
  private final double[][] tune;

  private final double[][] drums;
  private final double usualLikeness;

  SongBeats(Performance song, TempoMap map) {
    this.map = map;
    chroma = Chroma.ofBeats(song, map);
    count = chroma.size();
    perBar = map.timeSignature().beatsPerBar();
    secondsEach = 60 / map.bpm();
    tune = new double[count][24];
    sung = new double[count];
    for (Note note : song.notes(Part.MELODY)) {
      double from = 2 * at(note.onsetSeconds());
      double to = 2 * at(note.offsetSeconds() + 0.1);
      for (int half = (int) Math.max(0, from); half < Math.min(to, 2 * count); half++) {
        double share = Math.min(to, half + 1) - Math.max(from, half);
        tune[half / 2][12 * (half % 2) + note.pitch() % 12] += share;
        sung[half / 2] = Math.min(1, sung[half / 2] + share / 2);
      }
    }
    for (double[] beat : tune) {
      Arrays.setAll(beat, i -> Math.sqrt(Math.min(1, beat[i])));
    }
    drums = new double[count][3];
    for (Note hit : song.drums()) {
      drums[(int) Math.max(0, Math.min(count - 1, at(hit.onsetSeconds() + 0.05)))][
              hit.pitch() <= 36 ? 0 : hit.pitch() <= 40 ? 1 : 2] +=
          0.2;
    }
    usualLikeness =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    IntStream.iterate(i % 7, j -> j < count, j -> j + 7)
                        .mapToDouble(j -> chroma.get(i).likeness(chroma.get(j)))
                        .average()
                        .orElse(0))
            .average()
            .orElse(0);
  }

  double at(double seconds) {
    return map.beatAt(seconds) - map.firstBeat();
  }

  double seconds(int beat) {
    return Math.max(0, map.secondsAt(map.firstBeat() + beat));
  }

  /** Returns the seconds of evidence that two beats are the same music; below 0 if they differ. */
  double agreement(int one, int other) {
    double shared = 0;
    for (int i = 0; i < 24; i++) {
      shared += tune[one][i] * tune[other][i] / 2;
    }
    double harmony =
        chroma.get(one).likeness(chroma.get(other))
            - usualLikeness
            - SAME_HARMONY * (1 - usualLikeness);
    return secondsEach
        * (shared - SAME_TUNE * (sung[one] + sung[other]) / 2 + HARMONY_WEIGHT * harmony);
  }

  /**
   * Returns how much the four bars after each beat differ from the four before, in standard
   * deviations.
   */
  double[] novelty() {
    double[] change = new double[count];
    for (IntFunction<double[]> layer :
        List.<IntFunction<double[]>>of(
            i -> Arrays.stream(chroma.get(i).harmony).map(Math::sqrt).toArray(),
            i -> Arrays.stream(chroma.get(i).bass).map(Math::sqrt).toArray(),
            i -> Arrays.stream(chroma.get(i).melody).map(Math::sqrt).toArray(),
            i -> Arrays.stream(drums[i]).map(Math::sqrt).toArray(),
            i -> new double[] {sung[i]},
            i -> new double[] {Chroma.total(chroma.get(i).harmony)},
            i -> new double[] {Chroma.total(chroma.get(i).bass)})) {
      double[][] values = IntStream.range(0, count).mapToObj(layer).toArray(double[][]::new);
      List<double[]> rows =
          IntStream.range(0, values[0].length)
              .mapToObj(k -> Arrays.stream(values).mapToDouble(beat -> beat[k]).toArray())
              .toList();
      double spread = 0.05 + rows.stream().mapToDouble(SongBeats::variance).sum();
      for (double[] row : rows) {
        Arrays.setAll(change, i -> change[i] + Math.pow(rise(row, i, 4 * perBar), 2) / spread);
      }
    }
    Arrays.setAll(
        change, i -> Math.sqrt(change[i] * Math.min(1, Math.min(i, count - i) / (4.0 * perBar))));
    double mean = mean(change, 0, count);
    double deviation = Math.sqrt(variance(change)) + 1e-9;
    return Arrays.stream(change).map(value -> (value - mean) / deviation).toArray();
  }

  /** Returns how much higher some values are after a place than before it. */
  static double rise(double[] values, int at, int reach) {
    return mean(values, at, at + reach) - mean(values, at - reach, at);
  }

  static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, Math.max(0, from), Math.min(values.length, to))
        .average()
        .orElse(0);
  }

  private static double variance(double[] values) {
    double mean = mean(values, 0, values.length);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).average().orElse(0);
  }
}
