package dev.amt.score.internal.tab;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.internal.harmony.ChordTones;
import dev.amt.score.ScoreSettings;
import dev.amt.score.StringTuning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the usual grip of a chord: low on the neck, on many strings, and with few fingers. */
public final class ChordGrips {
  public static final int MUTED = -1;

  private static final int HIGHEST_POSITION = 9;
  private static final int REACH_FRETS = 3;
  private static final int HIGHEST_CAPO = 7;
  private static final double UNPLAYABLE = 20;

  private record Grip(List<Integer> frets, double effort) {}

  private final List<Integer> strings;
  private final Map<List<Integer>, Grip> known = new HashMap<>();

  public ChordGrips(ScoreSettings settings) {
    strings = settings.strings().orElse(StringTuning.GUITAR).pitches();
  }

  /** Returns the frets of each chord that can be played, from the lowest string. */
  public Map<ChordSymbol, List<Integer>> of(Collection<ChordSymbol> chords) {
    Map<ChordSymbol, List<Integer>> grips = new LinkedHashMap<>();
    chords.stream()
        .filter(chord -> !chord.equals(ChordSymbol.NONE))
        .forEach(chord -> grips.put(chord, grip(chord, 0).frets));
    grips.values().removeIf(List::isEmpty);
    return grips;
  }

  /** Returns the fret at which a grip's diagram of four frets starts. */
  public static int firstFret(List<Integer> grip) {
    return Collections.max(grip) > 4
        ? Collections.min(grip.stream().filter(fret -> fret > 0).toList())
        : 1;
  }

  /** Returns 0 unless a capo is worth its trouble. */
  public int easiestCapo(List<ChordChange> changes) {
    List<ChordSymbol> chords =
        changes.stream()
            .map(ChordChange::chord)
            .filter(chord -> !chord.equals(ChordSymbol.NONE))
            .toList();
    return IntStream.rangeClosed(0, HIGHEST_CAPO)
        .boxed()
        .min(
            Comparator.comparingDouble(
                capo ->
                    (capo == 0 ? 0 : 1 + 0.08 * capo)
                        + chords.stream()
                            .mapToDouble(chord -> grip(chord, capo).effort)
                            .average()
                            .orElse(0)))
        .orElseThrow();
  }

  private Grip grip(ChordSymbol chord, int capo) {
    int root = Math.floorMod(7 * chord.root() - capo, 12);
    int bass = Math.floorMod(7 * chord.bass() - capo, 12);
    return known.computeIfAbsent(
        List.of(root, bass, chord.quality().classes()),
        any -> search(root, bass, chord.quality().classes()));
  }

  private Grip search(int root, int bass, int onC) {
    // A chord of four notes does without its fifth, and a larger one without its ninth too.
    int spare =
        (Integer.bitCount(onC) > 3 ? ChordTones.FIFTH : 0)
            | (Integer.bitCount(onC) > 5 ? 1 << 2 : 0);
    int allowed = on(root, onC) | (1 << bass);
    int needed = on(root, onC & ~spare);
    boolean reentrant = !strings.get(0).equals(Collections.min(strings));
    Grip best = new Grip(List.of(), UNPLAYABLE);
    for (int position = 1; position <= HIGHEST_POSITION; position++) {
      List<List<Integer>> grips = List.of(List.of());
      for (int open : strings) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> grip : grips) {
          long sounding = grip.stream().filter(fret -> fret != MUTED).count();
          // Only a power chord leaves out the high strings.
          boolean cutOff = Integer.bitCount(onC) == 2 && sounding == 3;
          IntStream.concat(
                  IntStream.of(MUTED, 0), IntStream.rangeClosed(position, position + REACH_FRETS))
              .filter(
                  fret ->
                      fret == MUTED
                          ? sounding == 0 || cutOff
                          : !cutOff
                              && ((sounding == 0 && !reentrant)
                                  ? (open + fret) % 12 == bass
                                  : ((allowed >> ((open + fret) % 12)) & 1) == 1))
              .forEach(fret -> longer.add(Stream.concat(grip.stream(), Stream.of(fret)).toList()));
        }
        grips = longer;
      }
      for (List<Integer> grip : grips) {
        int classes =
            IntStream.range(0, grip.size())
                .filter(i -> grip.get(i) != MUTED)
                .map(i -> 1 << ((strings.get(i) + grip.get(i)) % 12))
                .reduce(0, (a, b) -> a | b);
        if ((classes & needed) == needed && effort(grip) < best.effort) {
          best = new Grip(grip, effort(grip));
        }
      }
    }
    return best;
  }

  private static int on(int root, int onC) {
    return ((onC << root) | (onC >> (12 - root))) & 0xFFF;
  }

  private static double effort(List<Integer> grip) {
    IntSummaryStatistics stopped =
        grip.stream().mapToInt(fret -> fret).filter(fret -> fret > 0).summaryStatistics();
    long muted = grip.stream().takeWhile(fret -> fret == MUTED).count();
    if (stopped.getCount() == 0) {
      return (double) muted;
    }
    int low = stopped.getMin();
    int span = stopped.getMax() - low;
    boolean open = grip.subList(grip.indexOf(low), grip.size()).contains(0);
    boolean barre =
        stopped.getCount() > 4
            || (stopped.getCount() == 4 && !open && Collections.frequency(grip, low) > 1);
    long fingers = stopped.getCount() - (barre ? Collections.frequency(grip, low) - 1 : 0);
    // An open string beside a high fret rings oddly, and few hands reach around one from a low
    // string.
    return fingers > 4 || (barre && open)
        ? UNPLAYABLE
        : 0.35 * stopped.getMax()
            + 0.25 * fingers
            + (barre ? 2.5 : 0)
            + (span > 2 ? 2.5 : 0.1 * span)
            + (muted > 2 ? 2.5 * muted - 3 : 0.9 * muted)
            + (grip.contains(0) && stopped.getMax() > 3 ? 3 : 0)
            + (open && fingers == 4 && span > 1 && grip.indexOf(low) < 2 ? 4 : 0);
  }
}
