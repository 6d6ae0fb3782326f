package dev.amt.score.internal.notation;

import dev.amt.score.Key;
import dev.amt.score.TimeSignature;
import java.util.List;

/**
 * Everything that is printed. Times are in ticks from the start of the first full or partial bar.
 *
 * @param key as written
 * @param transposition from sounding to written pitch
 * @param lines the chords of each staff from the top, by voice
 */
public record Sheet(
    String title,
    Key key,
    TimeSignature time,
    double beatsPerMinute,
    Interval transposition,
    List<List<List<Chord>>> lines,
    List<Bar> bars) {

  /**
   * One bar across all staves.
   *
   * @param number 0 for an upbeat
   * @param clefs of each staff
   */
  public record Bar(int number, int ticks, List<Clef> clefs, List<Voice> voices) {}

  /**
   * One voice in one bar, which its symbols fill exactly.
   *
   * @param staff 0 for the top one
   * @param index 0 for the upper voice of its staff, 1 for the lower
   * @param shared whether the staff has both voices in this bar
   */
  public record Voice(int staff, int index, boolean shared, List<WrittenValue> symbols) {}

  public int staves() {
    return lines.size();
  }

  public int beatTicks() {
    return new Bars(time).beat;
  }
}
