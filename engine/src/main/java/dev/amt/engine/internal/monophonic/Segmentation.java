package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Latency;
import dev.amt.engine.Part;

/**
 * Where one note of a monophonic part ends and the next begins.
 *
 * @param lagFrames how long the path may still change its mind
 * @param sounding the activation that a pitch needs, and {@code onset} that of a new note
 * @param onsetReach an onset may lie so many semitones away, since a voice is still on its way
 * @param onsetFrames a note starts so long after the peak of its onset
 * @param leap a move of more semitones than this is another note
 * @param stray so is a pitch that stays so many semitones from where its note began
 * @param shortestFrames a shorter note is dropped, and one with no onset has a limit of its own
 * @param namingFrames live, a note is named at this age, since a voice has to arrive at its pitch
 */
record Segmentation(
    int lagFrames,
    float sounding,
    float onset,
    int onsetReach,
    double onsetFrames,
    int leap,
    double stray,
    int shortestFrames,
    int shortestUnannouncedFrames,
    int namingFrames,
    int unannouncedNamingFrames) {
  /** From a file a note is named by its median pitch. Live, one with no name yet is dropped. */
  static final int NEVER = Integer.MAX_VALUE;

  private static final int FILE_LAG = 24;

  /** Returns whether a note is named while it is young, and keeps that pitch as its centre. */
  boolean namesEarly() {
    return unannouncedNamingFrames != NEVER;
  }

  static Segmentation of(Part part, Latency latency, boolean sung) {
    if (latency == Latency.BEST) {
      return switch (part) {
        case MELODY -> new Segmentation(FILE_LAG, 0.39f, 0.45f, 3, -0.5, 3, 3, 4, 4, NEVER, NEVER);
        case BASS -> new Segmentation(FILE_LAG, 0.05f, 0.4f, 1, -0.5, 1, 0.5, 3, 3, NEVER, NEVER);
        default ->
            sung
                ? new Segmentation(FILE_LAG, 0.06f, 0.7f, 3, 0.8, 3, 1.3, 7, 6, NEVER, NEVER)
                : new Segmentation(FILE_LAG, 0.4f, 0.5f, 3, -0.2, 3, 1.8, 4, 4, NEVER, NEVER);
      };
    }
    int lag = latency == Latency.LOW ? 1 : 2;
    return switch (part) {
      case MELODY -> new Segmentation(lag, 0.36f, 0.36f, 3, -0.5, 3, 1.8, NEVER, NEVER, 4, 6);
      case BASS -> new Segmentation(lag, 0.05f, 0.4f, 1, -0.5, 1, 0.5, NEVER, NEVER, 2, 3);
      // A soloist's onsets are PromptOnsets, and no peak counts.
      default -> new Segmentation(3, 0.25f, NEVER, 0, 0, 1, NEVER, NEVER, NEVER, NEVER, 10);
    };
  }
}
