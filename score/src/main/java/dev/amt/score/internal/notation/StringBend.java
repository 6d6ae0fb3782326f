package dev.amt.score.internal.notation;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import java.util.Arrays;
import java.util.Optional;

/**
 * A note that is pushed up from its fret.
 *
 * @param released whether it comes down again
 */
public record StringBend(int semitones, boolean released) {
  /** Less is vibrato, or a string out of tune. */
  private static final double LEAST_CENTS = 70;

  /** The last moments of a note are not its pitch. */
  private static final double TAIL_SECONDS = 0.03;

  public static Optional<StringBend> of(Note note) {
    double[] cents =
        note.bends().stream()
            .filter(bend -> bend.seconds() < note.offsetSeconds() - TAIL_SECONDS)
            .mapToDouble(Bend::cents)
            .toArray();
    double peak = Arrays.stream(cents).max().orElse(0);
    return peak < LEAST_CENTS
        ? Optional.empty()
        : Optional.of(
            new StringBend((int) Math.round(peak / 100), cents[cents.length - 1] < peak / 3));
  }
}
