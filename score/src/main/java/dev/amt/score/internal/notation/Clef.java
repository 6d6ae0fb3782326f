package dev.amt.score.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A clef, and the choice of one for every bar. */
public enum Clef {
  TREBLE(34),
  BASS(22),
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
  static List<Clef> choose(List<List<Chord>> bars, Clef usual) {
    double[] costs = {0, CHANGE_COST / 2};
    Clef[] choices = {usual, usual == TREBLE ? BASS : TREBLE};
    boolean[][] changed = new boolean[bars.size()][2];
    for (int bar = 0; bar < bars.size(); bar++) {
      double[] before = costs.clone();
      for (int c = 0; c < 2; c++) {
        Clef clef = choices[c];
        changed[bar][c] = before[1 - c] + CHANGE_COST < before[c];
        costs[c] =
            Math.min(before[c], before[1 - c] + CHANGE_COST)
                + clef.strain(bars.get(bar))
                + (clef == usual ? 0 : 1);
      }
    }
    List<Clef> clefs = new ArrayList<>();
    int c = costs[0] <= costs[1] ? 0 : 1;
    for (int bar = bars.size() - 1; bar >= 0; bar--) {
      clefs.add(choices[c]);
      c = changed[bar][c] ? 1 - c : c;
    }
    Collections.reverse(clefs);
    return clefs;
  }

  /** Counts the ledger lines beyond the first. */
  double strain(List<Chord> chords) {
    return chords.stream()
        .flatMap(chord -> chord.heads().stream())
        .mapToDouble(head -> Math.max(0, Math.abs(head.pitch().staffStep() - middle) - 6) / 2.0)
        .sum();
  }
}
