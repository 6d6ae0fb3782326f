package dev.amt.score.internal.voices;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.internal.harmony.ChordTones;
import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.pitch.Speller;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.Interval;
import dev.amt.score.internal.values.OnsetGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Gives each played note its written pitch, and tells which ones the pedal holds. */
final class HeadBuilder {

  /** Notes from so many attacks that ring at once are more than fingers hold. */
  private static final int PEDAL_LAYERS = 5;

  /** The same for notes that also stop together. */
  private static final int DAMPED_LAYERS = 4;

  private static final int NEIGHBOURS = 12;

  private HeadBuilder() {}

  /** Pitches beyond the lowest and the highest are moved by octaves. */
  static List<OnsetGroup> of(
      List<Attack> attacks,
      KeysAndChords harmony,
      Interval transposition,
      int lowest,
      int highest) {
    List<Note> moved = new ArrayList<>();
    for (Attack attack : attacks) {
      for (Note note : attack.notes()) {
        moved.add(
            new Note(
                attack.seconds(),
                attack.seconds(),
                fold(note.pitch() + transposition.semitones(), lowest, highest),
                note.velocity()));
      }
    }
    Map<Map.Entry<Double, Key>, List<Note>> passages =
        moved.stream()
            .collect(
                Collectors.groupingBy(
                    note -> harmony.keys.floorEntry(note.onsetSeconds() + 0.05),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int[] places =
        passages.entrySet().stream()
            .flatMapToInt(
                passage ->
                    Arrays.stream(
                        Speller.spell(
                            passage.getValue(), transposition.move(passage.getKey().getValue()))))
            .toArray();
    List<OnsetGroup> onsets = new ArrayList<>();
    int n = 0;
    for (int i = 0; i < attacks.size(); i++) {
      List<Head> heads = new ArrayList<>();
      for (Note note : attacks.get(i).notes()) {
        boolean covered =
            i + 1 < attacks.size()
                && attacks.get(i + 1).notes().stream()
                    .anyMatch(next -> next.pitch() > note.pitch());
        heads.add(
            new Head(
                note,
                spelled(
                    moved.get(n).pitch(),
                    places[n],
                    transposition.move(harmony.chordAt(attacks.get(i).seconds()))),
                isPedalled(note, attacks, i),
                covered,
                OptionalInt.empty()));
        n++;
      }
      heads.sort(Comparator.comparingInt(head -> head.pitch().midi()));
      onsets.add(new OnsetGroup(attacks.get(i).seconds(), heads));
    }
    return onsets;
  }

  /** A note of the chord above it is spelled as in that chord, short of C flat or E sharp. */
  private static Pitch spelled(int pitch, int place, ChordSymbol chord) {
    int inChord = ChordTones.spelling(chord, pitch).orElse(place);
    return new Pitch(pitch, inChord >= -6 && inChord <= 10 ? inChord : place);
  }

  private static int fold(int pitch, int lowest, int highest) {
    int above = Math.max(pitch, lowest + Math.floorMod(pitch - lowest, 12));
    return Math.min(above, highest - Math.floorMod(highest - pitch, 12));
  }

  private static boolean isPedalled(Note note, List<Attack> attacks, int index) {
    double late = note.offsetSeconds() - 0.06;
    int ringing = 0;
    int damped = 0;
    for (Attack other :
        attacks.subList(
            Math.max(0, index - NEIGHBOURS), Math.min(attacks.size(), index + NEIGHBOURS))) {
      if (other.seconds() < late - 0.06) {
        ringing += other.notes().stream().anyMatch(n -> n.offsetSeconds() > late) ? 1 : 0;
        damped +=
            other.notes().stream()
                    .anyMatch(n -> Math.abs(n.offsetSeconds() - note.offsetSeconds()) < 0.05)
                ? 1
                : 0;
      }
    }
    return ringing >= PEDAL_LAYERS || damped >= DAMPED_LAYERS;
  }
}
