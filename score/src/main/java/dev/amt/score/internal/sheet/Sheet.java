package dev.amt.score.internal.sheet;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Everything that is printed. Times are in ticks from beat 0 of the tempo map.
 *
 * @param chords as written, over the top staff
 * @param pedal the presses, under the bottom staff
 * @param multiRests how many bars of rest are printed as one, by the index of the first
 */
public record Sheet(
    String title,
    boolean swing,
    List<Bar> bars,
    List<Staves> parts,
    NavigableMap<Integer, ChordSymbol> chords,
    List<TickSpan> pedal,
    Map<Integer, Integer> multiRests) {

  /**
   * One bar across all staves.
   *
   * @param number 0 for a pickup
   * @param key at concert pitch
   * @param tempo BPM, where a mark stands
   */
  public record Bar(int number, TickSpan span, Bars metre, Key key, OptionalDouble tempo) {}

  /** One player's staves, from the top. Tablature is not among them: it repeats the first. */
  public record Staves(ScorePart player, Interval transposition, List<Staff> staves) {}

  /** A clef and one or two voices for each bar, and the octave signs by their first tick. */
  public record Staff(
      List<Clef> clefs, List<List<Voice>> bars, NavigableMap<Integer, OctaveSign> octaveSigns) {
    /** Returns the sign that holds at a tick. */
    public Optional<OctaveSign> octaveSignAt(int tick) {
      return Optional.ofNullable(octaveSigns.floorEntry(tick))
          .map(Map.Entry::getValue)
          .filter(sign -> sign.span().holds(tick));
    }
  }

  /** A passage that sounds so many octaves higher than it is printed. */
  public record OctaveSign(TickSpan span, int octaves) {}

  /**
   * One voice in one bar, which its symbols fill exactly.
   *
   * @param index 0 for the upper voice of its staff, 1 for the lower
   * @param shared whether the staff has both voices in this bar
   */
  public record Voice(int index, boolean shared, List<WrittenValue> symbols) {}
}
