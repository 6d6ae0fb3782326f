package dev.amt.score.internal.notation;

import dev.amt.score.internal.notation.Sheet.Bar;
import dev.amt.score.internal.notation.Sheet.Voice;
import dev.amt.score.internal.pitch.Pitch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the notes that need an accidental. One holds for its line until the bar ends. */
public final class Accidentals {
  private Accidentals() {}

  public static Set<Head> needed(Bar bar, int keyFifths) {
    Set<Head> marked = new HashSet<>();
    for (int staff = 0; staff < bar.clefs().size(); staff++) {
      List<Chord> chords = new ArrayList<>();
      for (Voice voice : bar.voices()) {
        for (WrittenValue symbol : voice.symbols()) {
          if (voice.staff() == staff && symbol.chord() != null && !symbol.tiedFromBefore()) {
            chords.add(symbol.chord());
          }
        }
      }
      chords.sort(Comparator.comparingInt(Chord::start));
      Map<Integer, Integer> inForce = new HashMap<>();
      for (Chord chord : chords) {
        List<Head> heads = new ArrayList<>(chord.graces());
        heads.addAll(chord.heads());
        for (Head head : heads) {
          Pitch pitch = head.pitch();
          if (pitch.alter() != inForce.getOrDefault(pitch.staffStep(), pitch.alterIn(keyFifths))) {
            marked.add(head);
            inForce.put(pitch.staffStep(), pitch.alter());
          }
        }
      }
    }
    return marked;
  }
}
