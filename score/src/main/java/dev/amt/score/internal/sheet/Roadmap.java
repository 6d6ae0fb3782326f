package dev.amt.score.internal.sheet;

import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;

/**
 * How a player finds the way through a page. Places are the ticks of bar lines.
 *
 * @param marks the rehearsal mark of each section, by its start
 */
public record Roadmap(NavigableMap<Integer, String> marks, List<Repeat> repeats, Lines lines) {

  /**
   * The lines of a page.
   *
   * @param starts where each but the first starts; none if that is left to the engraver
   * @param size that of the staff at which they fit, as a share of the usual one
   */
  public record Lines(NavigableSet<Integer> starts, double size) {}

  /**
   * A section, or several, that is played several times in a row, and printed once.
   *
   * @param ending where the last playing goes another way; the end of {@code printed} if it does
   *     not
   */
  public record Repeat(TickSpan printed, int ending, int times) {
    /** Returns the later playings, as far as they are not printed. */
    public TickSpan skipped() {
      return new TickSpan(printed.end(), ending + (times - 1) * printed.ticks());
    }

    public boolean hasEndings() {
      return ending < printed.end();
    }
  }
}
