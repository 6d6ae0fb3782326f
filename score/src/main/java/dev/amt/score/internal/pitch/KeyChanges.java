package dev.amt.score.internal.pitch;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Decides the key signatures of a piece. */
public final class KeyChanges {
  /** With more of its notes outside C major, a file that states that key means nothing by it. */
  private static final double FOREIGN_SHARE = 0.08;

  private KeyChanges() {}

  /** Returns the keys by the second at which each starts, the first at 0. */
  public static NavigableMap<Double, Key> of(List<Note> notes, NavigableMap<Double, Key> stated) {
    NavigableMap<Double, Key> keys = new TreeMap<>();
    long foreign =
        notes.stream().filter(note -> "C D EF G A B".charAt(note.pitch() % 12) == ' ').count();
    boolean unset =
        stated.values().stream().allMatch(new Key(0, Key.Mode.MAJOR)::equals)
            && foreign > FOREIGN_SHARE * notes.size();
    if (stated.isEmpty() || unset) {
      keys.put(0.0, Key.estimate(notes));
      return keys;
    }
    double start = notes.isEmpty() ? 0 : notes.get(0).onsetSeconds() + 0.01;
    Map.Entry<Double, Key> opening = stated.floorEntry(start);
    keys.putAll(stated.tailMap(start, false));
    keys.put(0.0, opening == null ? stated.firstEntry().getValue() : opening.getValue());
    if (keys.size() == 1) {
      // Many programs store the signature alone, and call every key major.
      Key heard = Key.estimate(notes);
      keys.replaceAll(
          (at, key) ->
              key.mode() == Key.Mode.MAJOR && heard.fifths() == key.fifths() ? heard : key);
    }
    return keys;
  }
}
