package dev.amt.engine.internal.file;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Pitches;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;

/**
 * {@link SingerTuning} for a stream: takes the exact pitch of each sung note in turn, and returns
 * the one that was meant, by the notes before it alone.
 */
public final class SingerFollower implements DoubleToIntFunction {
  // About half a minute of singing.
  private static final int MOST_NOTES = 64;
  // A note is named before its length is known.
  private static final double USUAL_SECONDS = 0.3;

  private final List<Note> sung = new ArrayList<>();

  @Override
  public int applyAsInt(double pitch) {
    int nearest = (int) Math.max(0, Math.min(127, Math.round(pitch)));
    if (sung.size() == MOST_NOTES) {
      sung.remove(0);
    }
    sung.add(new Note(0, USUAL_SECONDS, nearest, 1, List.of(new Bend(0, 100 * (pitch - nearest)))));
    return SingerTuning.renamed(
            sung, Pitches.STANDARD_TUNING_HZ, meant -> meant >= 0 && meant <= 127)
        .get(sung.size() - 1)
        .pitch();
  }
}
