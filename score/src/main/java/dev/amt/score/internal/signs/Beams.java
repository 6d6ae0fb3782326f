package dev.amt.score.internal.signs;

import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.WrittenValue;
import java.util.ArrayList;
import java.util.List;

/** Joins the flags of one voice in one bar, beat by beat. */
public final class Beams {
  /** What one beam does at a note. */
  public enum Beam {
    BEGIN,
    CONTINUE,
    END,
    FORWARD_HOOK,
    BACKWARD_HOOK
  }

  private final List<WrittenValue> symbols;
  private final Bars bars;
  private final int group;

  public Beams(List<WrittenValue> symbols, Bars bars) {
    this.symbols = symbols;
    this.bars = bars;
    group =
        bars.time().numerator() == 3 && bars.beatTicks() < NoteValue.QUARTER
            ? bars.barTicks()
            : bars.compound ? bars.beatTicks() : NoteValue.QUARTER;
  }

  /** Returns the beams at a symbol, the outer one first; none if it stands alone. */
  public List<Beam> at(int i) {
    int before = joined(i - 1) ? flags(i - 1) : 0;
    int after = joined(i) ? flags(i + 1) : 0;
    List<Beam> beams = new ArrayList<>();
    for (int level = 1; level <= flags(i) && before + after > 0; level++) {
      if (level <= before) {
        beams.add(level <= after ? Beam.CONTINUE : Beam.END);
      } else if (level <= after) {
        beams.add(Beam.BEGIN);
      } else {
        beams.add(before == 0 ? Beam.FORWARD_HOOK : Beam.BACKWARD_HOOK);
      }
    }
    return beams;
  }

  /** Whether a symbol shares a beam with the next. */
  boolean joined(int i) {
    if (i < 0 || i + 1 >= symbols.size() || flags(i) == 0 || flags(i + 1) == 0) {
      return false;
    }
    int left = bars.inBar(symbols.get(i).start());
    int right = bars.inBar(symbols.get(i + 1).start());
    // A bar of 5/8 or 7/8 ends in a group of three.
    int last = bars.barTicks() / group - 1;
    return Math.min(last, left / group) == Math.min(last, right / group)
        || (bars.barTicks() == 4 * NoteValue.QUARTER
            && right % (2 * NoteValue.QUARTER) != 0
            && fourEighths(i - 1));
  }

  /** In common time, four plain eighths that fill half a bar go together. */
  private boolean fourEighths(int from) {
    return from >= 0
        && from + 4 <= symbols.size()
        && symbols.subList(from, from + 4).stream()
            .allMatch(s -> s.chord() != null && s.ticks() == NoteValue.QUARTER / 2);
  }

  private int flags(int i) {
    WrittenValue symbol = symbols.get(i);
    return symbol.chord() == null ? 0 : new NoteValue(symbol.writtenTicks()).beams();
  }
}
