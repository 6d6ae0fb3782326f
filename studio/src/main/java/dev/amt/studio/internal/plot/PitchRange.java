package dev.amt.studio.internal.plot;

import dev.amt.engine.Note;
import java.util.IntSummaryStatistics;
import java.util.stream.Stream;

/** The pitches that a picture shows, both ends included. */
public record PitchRange(int lowest, int highest) {
  private static final int MARGIN = 3;
  private static final int FEWEST = 30;
  private static final PitchRange MIDDLE = new PitchRange(36, 84);

  /** The notes with some room around them. */
  public static PitchRange around(Stream<Note> notes) {
    IntSummaryStatistics pitches = notes.mapToInt(Note::pitch).summaryStatistics();
    if (pitches.getCount() == 0) {
      return MIDDLE;
    }
    int margin = Math.max(MARGIN, (FEWEST - (pitches.getMax() - pitches.getMin())) / 2);
    return new PitchRange(
        Math.max(0, pitches.getMin() - margin), Math.min(127, pitches.getMax() + margin));
  }

  /** Whether this is a black key of the piano. */
  public static boolean isBlack(int pitch) {
    return switch (Math.floorMod(pitch, 12)) {
      case 1, 3, 6, 8, 10 -> true;
      default -> false;
    };
  }

  public int size() {
    return highest - lowest + 1;
  }
}
