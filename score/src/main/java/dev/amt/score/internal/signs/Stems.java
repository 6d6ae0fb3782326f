package dev.amt.score.internal.signs;

import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Clef;
import dev.amt.score.internal.sheet.Sheet.OctaveSign;
import dev.amt.score.internal.sheet.Sheet.Staff;
import dev.amt.score.internal.sheet.Sheet.Voice;
import dev.amt.score.internal.sheet.WrittenValue;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * Turns the stems of one voice in one bar. Left to itself, LilyPond turns them all up on a staff
 * that has a second voice anywhere.
 */
public final class Stems {
  private Stems() {}

  /** Returns for each of the voice's values whether its stem points up. */
  public static boolean[] up(Staff staff, int bar, Voice voice, Beams beams) {
    List<WrittenValue> values = voice.symbols();
    boolean[] up = new boolean[values.size()];
    int from = 0;
    for (int to = 1; to <= up.length; to++) {
      if (!beams.joined(to - 1)) {
        Arrays.fill(up, from, to, isUp(staff, bar, voice, values.subList(from, to)));
        from = to;
      }
    }
    return up;
  }

  /** Stems part two voices where they meet. Elsewhere the note farthest from the middle decides. */
  private static boolean isUp(Staff staff, int bar, Voice voice, List<WrittenValue> beamed) {
    Clef clef = staff.clefs().get(bar);
    int start = beamed.get(0).start();
    int end = beamed.get(beamed.size() - 1).end();
    if (voice.shared() && voice.index() == 1) {
      return false;
    }
    if (clef == Clef.PERCUSSION
        || (voice.shared()
            && staff.bars().get(bar).get(1).symbols().stream()
                .anyMatch(low -> low.chord() != null && low.start() < end && low.end() > start))) {
      return true;
    }
    IntSummaryStatistics heights = new IntSummaryStatistics();
    for (WrittenValue value : beamed) {
      Chord chord = value.chord();
      if (chord != null) {
        int shift = 7 * staff.octaveSignAt(value.start()).map(OctaveSign::octaves).orElse(0);
        chord.heads().forEach(head -> heights.accept(clef.height(head) - shift));
      }
    }
    return heights.getMin() + heights.getMax() < 0;
  }
}
