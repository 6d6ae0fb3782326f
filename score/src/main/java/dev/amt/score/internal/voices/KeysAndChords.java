package dev.amt.score.internal.voices;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The keys and the printed chords of a page, at concert pitch, by the second at which each starts.
 */
public final class KeysAndChords {
  /** A note that starts so long before a chord already belongs to it. */
  private static final double EARLY_SECONDS = 0.12;

  public final NavigableMap<Double, Key> keys;
  public final NavigableMap<Double, ChordSymbol> chords = new TreeMap<>();

  public KeysAndChords(NavigableMap<Double, Key> keys, List<ChordChange> changes) {
    this.keys = keys;
    changes.forEach(change -> chords.put(change.seconds(), change.chord()));
  }

  /** Returns the chord of a note that starts at a time. */
  ChordSymbol chordAt(double seconds) {
    Map.Entry<Double, ChordSymbol> entry = chords.floorEntry(seconds + EARLY_SECONDS);
    return entry == null ? ChordSymbol.NONE : entry.getValue();
  }
}
