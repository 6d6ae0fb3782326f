package dev.amt.engine.internal.harmony;

import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.TempoMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the sections of a song. First each beat is taken as new, or as a repeat of one at some
 * distance. Then the song is cut, from its start, where repeats begin and end and where the sound
 * changes. Each section that is cut is carried to its repeats, so all have their tune at one place.
 */
final class FormFinder {
  /** The work grows with the square of the length. This is over 15 minutes at 160 BPM. */
  private static final int MOST_BEATS = 2500;

  /** What comes again sooner is a phrase, and no section. */
  private static final double NEAREST_SECONDS = 10;

  /** The evidence that a repeat needs, in seconds of full agreement. */
  private static final double REPEAT_COST = 4;

  /** A section comes again where a repeat covers this share of it. */
  private static final double COVERED = 0.6;

  private static final double USUAL_SECONDS = 18;

  // The log odds of a cut: anywhere, at the edge of a repeat, and after whole fours of bars.
  private static final double CUT = -1.5;
  private static final double AT_EDGE = 3;
  private static final double IN_FOURS = 1;

  /** Those of a cut that a repeat asks for. */
  private static final double CERTAIN = 20;

  /** The beats from {@code start} up to {@code end} were first played {@code lag} beats earlier. */
  private record Repeat(int start, int end, int lag) {}

  private final SongBeats beats;
  private final List<Repeat> repeats;

  /** The log odds of a cut before each beat, and after the last. */
  private final double[] cuts;

  private FormFinder(SongBeats beats) {
    this.beats = beats;
    repeats = repeats();
    cuts = cuts();
  }

  static List<Section> find(Performance song, TempoMap map) {
    int count = map.lastBeat() - map.firstBeat();
    if (count < 16 || count > MOST_BEATS) {
      return List.of();
    }
    FormFinder finder = new FormFinder(new SongBeats(song, map));
    List<SectionNames.Stretch> form = finder.cut();
    boolean repeated =
        form.stream().map(SectionNames.Stretch::music).distinct().count() < form.size();
    return repeated ? new SectionNames(song, finder.beats, form).sections() : List.of();
  }

  /** The Viterbi algorithm over all distances, where 0 stands for new music. */
  private List<Repeat> repeats() {
    int nearest = (int) Math.max(1, NEAREST_SECONDS / beats.secondsEach);
    double[] gain = new double[beats.count];
    Arrays.fill(gain, 1, gain.length, Double.NEGATIVE_INFINITY);
    int[] since = new int[beats.count];
    // The last stretch of the best way to each beat.
    Repeat[] last = new Repeat[beats.count + 1];
    int best = 0;
    for (int beat = 0; beat < beats.count; beat++) {
      double leader = gain[best];
      best = 0;
      for (int lag = 0; lag <= beat; lag = Math.max(nearest, lag + 1)) {
        double anew = leader - (lag == 0 ? 0 : REPEAT_COST);
        since[lag] = anew > gain[lag] ? beat : since[lag];
        gain[lag] = Math.max(anew, gain[lag]) + (lag == 0 ? 0 : beats.agreement(beat, beat - lag));
        best = gain[lag] > gain[best] ? lag : best;
      }
      last[beat + 1] = new Repeat(since[best], beat + 1, best);
    }
    List<Repeat> found = new ArrayList<>();
    for (int end = beats.count; end > 0; end = last[end].start) {
      if (last[end].lag > 0) {
        found.add(0, last[end]);
      }
    }
    return found;
  }

  /** All playings of a beat share their evidence. */
  private double[] cuts() {
    int count = beats.count;
    int[] original = IntStream.range(0, count).toArray();
    double[] edge = new double[count];
    for (Repeat repeat : repeats) {
      for (int beat = repeat.start; beat < repeat.end; beat++) {
        original[beat] = original[beat - repeat.lag];
      }
      for (int at :
          new int[] {
            repeat.start, repeat.end, repeat.start - repeat.lag, repeat.end - repeat.lag
          }) {
        Arrays.setAll(edge, i -> Math.max(edge[i], 1 - Math.abs(i - at) / (2.0 * beats.perBar)));
      }
    }
    double[] novelty = beats.novelty();
    double[] odds = new double[count + 1];
    for (List<Integer> same :
        IntStream.range(0, count)
            .boxed()
            .collect(Collectors.groupingBy(i -> original[i]))
            .values()) {
      double change =
          same.stream()
              .mapToDouble(i -> novelty[i] + SongBeats.rise(beats.sung, i, beats.perBar))
              .average()
              .orElseThrow();
      double anyEdge = same.stream().mapToDouble(i -> edge[i]).max().orElseThrow();
      for (int beat : same) {
        odds[beat] =
            beats.map.isDownbeat(beats.map.firstBeat() + beat)
                ? CUT + change + AT_EDGE * (anyEdge + edge[beat]) / 2
                : Double.NEGATIVE_INFINITY;
      }
    }
    return odds;
  }

  private List<SectionNames.Stretch> cut() {
    List<SectionNames.Stretch> form = new ArrayList<>();
    Map<Integer, Integer> musicAt = new HashMap<>();
    // A pickup belongs to the first section.
    int start = beats.map.barAt(beats.map.firstBeat() - 1).endBeat() - beats.map.firstBeat();
    while (start < beats.count) {
      int end = nextCut(start);
      int music = musicAt.getOrDefault(start, start);
      form.add(new SectionNames.Stretch(music, start, end));
      for (Repeat repeat : repeats) {
        int again = start + repeat.lag;
        int until = Math.min(end + repeat.lag, repeat.end);
        if (until - Math.max(again, repeat.start) >= COVERED * (end - start)
            && again >= end
            && musicAt.putIfAbsent(again, music) == null) {
          cuts[again] = CERTAIN;
          IntStream.range(again + 1, until - beats.perBar)
              .filter(i -> cuts[i] != CERTAIN)
              .forEach(i -> cuts[i] = Double.NEGATIVE_INFINITY);
        }
      }
      start = end;
    }
    return form;
  }

  /** Returns the first cut of the best way from a beat to the end. */
  private int nextCut(int start) {
    int[] places =
        IntStream.rangeClosed(start, beats.count)
            .filter(i -> i == start || Double.isFinite(cuts[i]))
            .toArray();
    double[] best = new double[places.length];
    int next = places.length - 1;
    for (int from = places.length - 2; from >= 0; from--) {
      best[from] = Double.NEGATIVE_INFINITY;
      for (int to = from + 1; to < places.length; to++) {
        double odds = lengthOdds(places[from], places[to]) + cuts[places[to]] + best[to];
        if (odds > best[from]) {
          best[from] = odds;
          next = to;
        }
      }
    }
    return places[next];
  }

  /** An introduction and an ending may be of any length. */
  private double lengthOdds(int from, int to) {
    double stray = Math.log((to - from) * beats.secondsEach / USUAL_SECONDS);
    boolean outer = stray < 0 && (from < beats.perBar || to == beats.count);
    return -(outer ? 0.6 : stray < 0 ? 2 : 4) * stray * stray
        + ((to - from) % (8 * beats.perBar) == 0
            ? 1.5 * IN_FOURS
            : (to - from) % (4 * beats.perBar) == 0 ? IN_FOURS : 0);
  }
}
