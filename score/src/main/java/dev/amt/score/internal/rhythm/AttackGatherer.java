package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/** Gathers notes into attacks: first those that start together, then rolled and ragged chords. */
public final class AttackGatherer {
  private static final double MAX_GAP_SECONDS = 0.04;
  private static final double MAX_SPREAD_SECONDS = 0.09;
  private static final double SEQUENCED_SECONDS = 0.01;
  private static final double MAX_ROLL_SECONDS = 0.22;

  /** A roll takes at most this share of the time to the attack on either side. */
  private static final double MAX_ROLL_SHARE = 0.45;

  /** Every note of a roll sounds for so long after the last has started. */
  private static final double HELD_SECONDS = 0.14;

  /** How likely the network must find a late note, to leave it in a chord and to add it to one. */
  private static final double STAYS_IN_CHORD = 0.2;

  private static final double JOINS_CHORD = 0.55;

  private AttackGatherer() {}

  /**
   * A pitch that two parts strike together is kept once, with the longer length. Notes that a
   * sequencer placed are together only if they are exactly so.
   */
  public static List<Attack> attacks(List<Note> notes, boolean sequenced) {
    double widest = sequenced ? SEQUENCED_SECONDS : MAX_SPREAD_SECONDS;
    List<Attack> tight = gather(notes, (note, chord) -> joins(note, chord, widest));
    if (sequenced) {
      return tight;
    }
    List<Attack> attacks = new ArrayList<>();
    int first = 0;
    while (first < tight.size()) {
      int end = first + 1;
      for (int last = first + 1;
          last < tight.size() && gap(tight, first, last) <= MAX_ROLL_SECONDS;
          last++) {
        end = isOneChord(tight, first, last) ? last + 1 : end;
      }
      attacks.add(
          Attack.of(tight.subList(first, end).stream().flatMap(a -> a.notes().stream()).toList()));
      first = end;
    }
    return attacks;
  }

  /**
   * Lets the network overrule the attacks of piano music: it tells a spread chord from quick notes.
   */
  public static List<Attack> revised(List<Attack> ruled, NotationOdds odds) {
    Map<Note, Integer> numbers = new HashMap<>();
    for (int i = 0; i < ruled.size(); i++) {
      for (Note note : ruled.get(i).notes()) {
        numbers.put(note, i);
      }
    }
    return gather(
        numbers.keySet(),
        (note, chord) -> {
          if (chord.stream().anyMatch(other -> other.pitch() == note.pitch())) {
            return false;
          }
          Note last = chord.get(chord.size() - 1);
          if (Objects.equals(numbers.get(note), numbers.get(last))) {
            return odds.areTogether(note, last) || odds.ofBeingLate(note) > STAYS_IN_CHORD;
          }
          return odds.ofBeingLate(note) > JOINS_CHORD
              && note.onsetSeconds() - last.onsetSeconds() < MAX_ROLL_SECONDS
              && chord.stream().anyMatch(other -> !odds.isStray(other));
        });
  }

  /**
   * Returns a drum's hit on a key that no note has: 0 for a kick, 1 for another drum, 2 for a
   * cymbal.
   */
  public static Note unpitched(Note hit) {
    int key = hit.pitch();
    int kind =
        key == 35 || key == 36
            ? 0
            : key == 42 || key == 44 || key == 46 || key == 49 || key > 50 ? 2 : 1;
    return new Note(hit.onsetSeconds(), hit.onsetSeconds() + 0.08, kind, hit.velocity());
  }

  private static List<Attack> gather(Collection<Note> notes, BiPredicate<Note, List<Note>> joins) {
    List<Attack> attacks = new ArrayList<>();
    List<Note> chord = new ArrayList<>();
    for (Note note : notes.stream().sorted(Note.BY_ONSET).toList()) {
      if (!chord.isEmpty() && !joins.test(note, chord)) {
        attacks.add(Attack.of(chord));
        chord.clear();
      }
      if (chord.stream()
          .noneMatch(n -> n.pitch() == note.pitch() && n.offsetSeconds() >= note.offsetSeconds())) {
        chord.removeIf(n -> n.pitch() == note.pitch());
        chord.add(note);
      }
    }
    if (!chord.isEmpty()) {
      attacks.add(Attack.of(chord));
    }
    return attacks;
  }

  private static boolean joins(Note note, List<Note> chord, double widest) {
    Note last = chord.get(chord.size() - 1);
    double gap = note.onsetSeconds() - last.onsetSeconds();
    double spread = note.onsetSeconds() - chord.get(0).onsetSeconds();
    // Slow chords are spread more widely, and their notes are held far beyond the spread.
    boolean held =
        Math.min(last.durationSeconds(), note.durationSeconds()) > 0.3
            && Math.abs(note.pitch() - last.pitch()) > 2;
    return spread <= widest && gap <= (held ? 1.5 : 1) * MAX_GAP_SECONDS;
  }

  /** Whether attacks stand apart from those around them, sound on together, and form no line. */
  private static boolean isOneChord(List<Attack> attacks, int first, int last) {
    double room = Math.min(gap(attacks, first - 1, first), gap(attacks, last, last + 1));
    if (gap(attacks, first, last) > MAX_ROLL_SHARE * room) {
      return false;
    }
    double heldUntil = attacks.get(last).seconds() + HELD_SECONDS;
    for (int i = first; i < last; i++) {
      for (Note note : attacks.get(i).notes()) {
        if (note.offsetSeconds() < heldUntil
            || attacks.subList(i + 1, last + 1).stream()
                .flatMap(later -> later.notes().stream())
                .anyMatch(later -> Math.abs(later.pitch() - note.pitch()) <= 2)) {
          return false;
        }
      }
    }
    return true;
  }

  private static double gap(List<Attack> attacks, int from, int to) {
    return from < 0 || to >= attacks.size()
        ? Double.POSITIVE_INFINITY
        : attacks.get(to).seconds() - attacks.get(from).seconds();
  }
}
