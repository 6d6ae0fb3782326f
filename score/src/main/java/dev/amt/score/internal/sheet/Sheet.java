package dev.amt.score.internal.sheet;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Everything that is printed. Times are in ticks from beat 0 of the tempo map.
 *
 * @param subtitle what a player must know first, such as the part
 * @param capo the fret from which the chord symbols count
 * @param chords as written, over the top staff
 * @param grips the frets of each chord that has a diagram, from the lowest string; -1 for one that
 *     is not played
 * @param pedal the presses, under the bottom staff
 * @param multiRests how many bars of rest are printed as one, by the index of the first
 */
public record Sheet(
    Credits credits,
    String subtitle,
    int capo,
    boolean swing,
    List<Bar> bars,
    List<Staves> parts,
    NavigableMap<Integer, ChordSymbol> chords,
    Map<ChordSymbol, List<Integer>> grips,
    Roadmap roadmap,
    List<TickSpan> pedal,
    Map<Integer, Integer> multiRests) {
  /** Returns the grips by the tick at which their chord first stands. */
  public Map<Integer, List<Integer>> diagrams() {
    Map<Integer, List<Integer>> first = new HashMap<>();
    Map<ChordSymbol, List<Integer>> left = new HashMap<>(grips);
    chords.forEach(
        (tick, chord) ->
            Optional.ofNullable(left.remove(chord)).ifPresent(grip -> first.put(tick, grip)));
    return first;
  }

  /**
   * One bar across all staves.
   *
   * @param number 0 for a pickup
   * @param key at concert pitch
   * @param tempo BPM, where a mark stands
   */
  public record Bar(int number, TickSpan span, Bars metre, Key key, OptionalDouble tempo) {}

  /**
   * One player's staves, from the top. Tablature is not among them: it repeats the first.
   *
   * @param lyrics under the top voice, by the tick of their note
   */
  public record Staves(
      ScorePart player,
      Interval transposition,
      List<Staff> staves,
      Map<Integer, List<SungText>> lyrics) {}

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
