package dev.amt.engine;

import java.util.Comparator;
import java.util.List;

/**
 * One finished note.
 *
 * @param onsetSeconds when it starts, from the first sample of the audio
 * @param offsetSeconds when it stops sounding; not before the onset
 * @param pitch its MIDI key, 0 to 127
 * @param velocity how hard it was played, 1 to 127
 * @param bends its pitch contour in time order; empty unless the settings ask for bends
 */
public record Note(
    double onsetSeconds, double offsetSeconds, int pitch, int velocity, List<Bend> bends) {
  /** Orders notes by onset, then from low to high. */
  public static final Comparator<Note> BY_ONSET =
      Comparator.comparingDouble(Note::onsetSeconds).thenComparingInt(Note::pitch);

  /** Checks the ranges above. */
  public Note {
    if (!(onsetSeconds >= 0 && offsetSeconds >= onsetSeconds && Double.isFinite(offsetSeconds))) {
      throw new IllegalArgumentException(
          "a note cannot last from " + onsetSeconds + " s to " + offsetSeconds + " s");
    }
    checkPitchAndVelocity(pitch, velocity);
    bends = List.copyOf(bends);
  }

  static void checkPitchAndVelocity(int pitch, int velocity) {
    if (pitch < 0 || pitch > 127) {
      throw new IllegalArgumentException("pitch must be from 0 to 127, not " + pitch);
    }
    if (velocity < 1 || velocity > 127) {
      throw new IllegalArgumentException("velocity must be from 1 to 127, not " + velocity);
    }
  }

  /** A note without bends. */
  public Note(double onsetSeconds, double offsetSeconds, int pitch, int velocity) {
    this(onsetSeconds, offsetSeconds, pitch, velocity, List.of());
  }

  /** Returns how long the note sounds. */
  public double durationSeconds() {
    return offsetSeconds - onsetSeconds;
  }
}
