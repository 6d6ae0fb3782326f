package dev.amt.score.internal.voices;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.internal.harmony.ChordTones;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.values.PlacedGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Thins one staff of a band's accompaniment, which several players made, to what one hand can play.
 * Notes are left out, and none is changed.
 */
final class Reduction {
  private static final int MOST_NOTES = 4;
  private static final int WIDEST_SEMITONES = 14;

  /** A lone note so far from the rest is an overtone, or another instrument's. */
  private static final int FARTHEST_SEMITONES = 18;

  /** A chord that sounds so much longer is still held when some of its notes are struck again. */
  private static final double HELD_SECONDS = 0.08;

  private final DoubleFunction<ChordSymbol> chords;

  /** The middle of the staff's notes, which the hand stays near. */
  private final int middle;

  private Reduction(List<PlacedGroup> groups, DoubleFunction<ChordSymbol> chords) {
    this.chords = chords;
    int[] pitches =
        groups.stream()
            .flatMap(group -> group.heads().stream())
            .mapToInt(Reduction::pitch)
            .sorted()
            .toArray();
    middle = pitches.length == 0 ? 0 : pitches[pitches.length * 3 / 5];
  }

  /** Takes the chord that sounds at each second. */
  static List<PlacedGroup> of(List<PlacedGroup> groups, DoubleFunction<ChordSymbol> chords) {
    Reduction reduction = new Reduction(groups, chords);
    List<PlacedGroup> kept = new ArrayList<>();
    PlacedGroup struck = null;
    for (int i = 0; i < groups.size(); i++) {
      PlacedGroup group = groups.get(i);
      boolean stray =
          reduction.isFar(group)
              && groups.subList(Math.max(0, i - 2), Math.min(groups.size(), i + 3)).stream()
                      .filter(reduction::isFar)
                      .count()
                  == 1;
      if (!stray && (struck == null || !isWithin(group, struck))) {
        kept.add(
            new PlacedGroup(group.tick(), group.seconds(), reduction.grip(group), group.graces()));
        struck = group;
      }
    }
    return kept;
  }

  private boolean isFar(PlacedGroup group) {
    return group.heads().stream()
        .allMatch(head -> Math.abs(pitch(head) - middle) > FARTHEST_SEMITONES);
  }

  /** Whether a group only repeats a note or two of a chord that is mostly still held. */
  private static boolean isWithin(PlacedGroup group, PlacedGroup chord) {
    long held =
        chord.heads().stream()
            .filter(head -> head.note().offsetSeconds() > group.seconds() + HELD_SECONDS)
            .count();
    return group.heads().size() <= Math.min(2, held - 1)
        && group.heads().stream()
            .allMatch(head -> chord.heads().stream().anyMatch(other -> isOctave(head, other)));
  }

  private List<Head> grip(PlacedGroup group) {
    ChordSymbol chord = chords.apply(group.seconds());
    List<Head> clear = group.heads().stream().filter(head -> !blurs(head, group, chord)).toList();
    return Collections.max(
        clear.stream().map(lowest -> gripFrom(lowest, clear, chord)).toList(),
        Comparator.comparingDouble(
            grip ->
                grip.stream().mapToDouble(head -> worth(head, grip, chord)).sum()
                    - 0.05 * Math.abs(pitch(grip.get(grip.size() / 2)) - middle)));
  }

  /** A foreign note a semitone from a longer note of the chord is mostly misheard. */
  private static boolean blurs(Head head, PlacedGroup group, ChordSymbol chord) {
    return !belongs(head, chord)
        && group.heads().stream()
            .anyMatch(
                other ->
                    belongs(other, chord)
                        && Math.abs(pitch(other) - pitch(head)) == 1
                        && other.note().durationSeconds() >= head.note().durationSeconds());
  }

  private static List<Head> gripFrom(Head lowest, List<Head> heads, ChordSymbol chord) {
    List<Head> grip = new ArrayList<>(heads);
    grip.removeIf(
        head -> pitch(head) < pitch(lowest) || pitch(head) > pitch(lowest) + WIDEST_SEMITONES);
    while (grip.size() > MOST_NOTES) {
      grip.remove(Collections.min(grip, Comparator.comparingDouble(h -> worth(h, grip, chord))));
    }
    return grip;
  }

  /** A note of the chord is worth most, and one that is doubled above least. */
  private static double worth(Head head, List<Head> grip, ChordSymbol chord) {
    boolean doubled =
        grip.stream().anyMatch(other -> pitch(other) > pitch(head) && isOctave(head, other));
    return (doubled ? 0.3 : belongs(head, chord) ? 1 : 0.4) + head.note().velocity() / 500.0;
  }

  private static boolean belongs(Head head, ChordSymbol chord) {
    return ChordTones.spelling(chord, pitch(head)).isPresent();
  }

  private static boolean isOctave(Head one, Head other) {
    return (pitch(one) - pitch(other)) % 12 == 0;
  }

  private static int pitch(Head head) {
    return head.pitch().midi();
  }
}
