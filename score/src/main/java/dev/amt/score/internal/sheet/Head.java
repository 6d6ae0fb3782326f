package dev.amt.score.internal.sheet;

import dev.amt.engine.Note;
import dev.amt.score.internal.pitch.Pitch;
import java.util.OptionalInt;

/**
 * A played note on its way to the page.
 *
 * @param pitch as written
 * @param pedalled whether the pedal, and not a finger, seems to hold it
 * @param covered whether the next attack brings a higher note, so that this is not the tune
 * @param string in tablature, from 0 for the one printed lowest
 */
public record Head(Note note, Pitch pitch, boolean pedalled, boolean covered, OptionalInt string) {
  public Head on(int chosen) {
    return new Head(note, pitch, pedalled, covered, OptionalInt.of(chosen));
  }
}
