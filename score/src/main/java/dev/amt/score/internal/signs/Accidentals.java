package dev.amt.score.internal.signs;

import dev.amt.score.internal.pitch.Pitch;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.WrittenValue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the notes that need an accidental. One holds for its line until the bar ends. */
public final class Accidentals {
  private Accidentals() {}

  /** Takes the voices of one staff in one bar. */
  public static Set<Head> needed(List<Sheet.Voice> voices, int keyFifths) {
    Set<Head> marked = new HashSet<>();
    Map<Integer, Integer> inForce = new HashMap<>();
    for (WrittenValue symbol :
        voices.stream()
            .flatMap(voice -> voice.symbols().stream())
            .sorted(Comparator.comparingInt(WrittenValue::start))
            .toList()) {
      for (Head head : symbol.struck()) {
        Pitch pitch = head.pitch();
        if (pitch.alter() != inForce.getOrDefault(pitch.staffStep(), pitch.alterIn(keyFifths))) {
          marked.add(head);
          inForce.put(pitch.staffStep(), pitch.alter());
        }
      }
    }
    return marked;
  }
}
