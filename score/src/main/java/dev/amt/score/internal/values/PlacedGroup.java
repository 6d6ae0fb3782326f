package dev.amt.score.internal.values;

import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.sheet.Head;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Notes that are written at one tick on one staff, before they have a length.
 *
 * @param heads from low to high, no pitch twice
 */
public record PlacedGroup(int tick, double seconds, List<Head> heads, List<Head> graces) {
  /** A rolled chord is held on; what is over sooner than this after the last onset is a grace. */
  private static final double HELD_SECONDS = 0.08;

  /** Joins onsets that fell on the same tick. No pitch is dropped. */
  static PlacedGroup of(int tick, List<OnsetGroup> onsets, Texture texture) {
    boolean singleLine = texture.isLine();
    if (texture == Texture.STRUMMED || texture == Texture.DRUMS) {
      Map<Integer, Head> heads = new TreeMap<>();
      onsets.forEach(
          onset -> onset.heads().forEach(head -> heads.putIfAbsent(head.pitch().midi(), head)));
      return new PlacedGroup(tick, onsets.get(0).seconds(), List.copyOf(heads.values()), List.of());
    }
    OnsetGroup last = onsets.get(onsets.size() - 1);
    List<Head> heads = new ArrayList<>(last.heads());
    List<Head> graces = new ArrayList<>();
    for (int i = onsets.size() - 2; i >= 0; i--) {
      for (Head head : onsets.get(i).heads()) {
        boolean over = singleLine || head.note().offsetSeconds() < last.seconds() + HELD_SECONDS;
        if (over
            || heads.stream()
                .anyMatch(other -> Math.abs(other.pitch().midi() - head.pitch().midi()) <= 1)) {
          graces.add(0, head);
        } else {
          heads.add(head);
        }
      }
    }
    heads.sort(Comparator.comparingInt(head -> head.pitch().midi()));
    if (singleLine
        && heads.size() == 2
        && heads.get(1).pitch().midi() - heads.get(0).pitch().midi() <= 2) {
      // Neighbours that start together in a melody are a slide, not a chord.
      boolean up = heads.get(0).note().offsetSeconds() < heads.get(1).note().offsetSeconds();
      graces.add(heads.remove(up ? 0 : 1));
    }
    return new PlacedGroup(tick, last.seconds(), heads, graces);
  }
}
