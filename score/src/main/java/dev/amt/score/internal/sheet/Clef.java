package dev.amt.score.internal.sheet;

import dev.amt.engine.internal.search.CheapestPath;
import java.util.Arrays;
import java.util.List;

/** A clef, and the choice of one for every bar. */
public enum Clef {
  TREBLE(34),
  BASS(22),
  ALTO(28),
  /** Sounds an octave lower: for guitars and tenors. */
  LOW_TREBLE(27),
  LOW_BASS(15),
  PERCUSSION(34);

  /** How many far ledger lines a change of clef must save. */
  private static final double CHANGE_COST = 6;

  /** The staff step of the middle line. */
  private final int middle;

  Clef(int middle) {
    this.middle = middle;
  }

  /**
   * Picks the clefs that need the fewest ledger lines.
   *
   * @param bars the chords of one staff in each bar
   * @param usual the clef that the staff's reader expects
   */
  public static List<Clef> choose(List<List<Chord>> bars, Clef usual) {
    Clef[] choices = {usual, usual == TREBLE ? BASS : TREBLE};
    int[] path =
        CheapestPath.of(
            bars.size(),
            choices.length,
            (bar, other) ->
                choices[other].strain(bars.get(bar)) + other * (bar == 0 ? 1 + CHANGE_COST / 2 : 1),
            (bar, from, to) -> CHANGE_COST);
    return Arrays.stream(path).mapToObj(i -> choices[i]).toList();
  }

  public boolean isTreble() {
    return this == TREBLE || this == LOW_TREBLE;
  }

  /** Returns the steps from the middle line up to a note. */
  public int height(Head head) {
    return head.pitch().staffStep() - middle;
  }

  /** Counts the ledger lines beyond the first. */
  public double strain(List<Chord> chords) {
    return chords.stream()
        .flatMap(chord -> chord.heads().stream())
        .mapToDouble(head -> Math.max(0, Math.abs(height(head)) - 6) / 2.0)
        .sum();
  }
}
