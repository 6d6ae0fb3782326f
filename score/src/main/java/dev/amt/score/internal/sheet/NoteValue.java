package dev.amt.score.internal.sheet;

import java.util.List;

/** The shape of a note or rest that shows a length in ticks. */
public record NoteValue(int ticks) {
  /** Ticks in a quarter note: a 64th has three, a triplet 32nd four. */
  public static final int QUARTER = 48;

  private static final int SIXTY_FOURTH = QUARTER / 16;
  private static final List<String> NAMES =
      List.of("64th", "32nd", "16th", "eighth", "quarter", "half", "whole", "breve");

  /** Whether one plain or dotted value has this length. */
  boolean exists() {
    int units = ticks / SIXTY_FOURTH;
    return ticks % SIXTY_FOURTH == 0
        && Integer.bitCount(dotted() ? units / 3 : units) == 1
        && rank() < NAMES.size();
  }

  public boolean dotted() {
    return ticks % (3 * SIXTY_FOURTH) == 0;
  }

  /** Its name in MusicXML. */
  public String name() {
    return NAMES.get(rank());
  }

  /** Its flags or beams. */
  public int beams() {
    return Math.max(0, NAMES.indexOf("quarter") - rank());
  }

  private int rank() {
    return 31 - Integer.numberOfLeadingZeros(ticks / SIXTY_FOURTH);
  }
}
