package dev.amt.engine.profile;

/**
 * One partial of a note.
 *
 * @param ratio its frequency as a multiple of the key's, from 0.1 to 400
 * @param amplitude its share of the note's strongest partial, above 0 and up to 1
 */
public record Partial(double ratio, double amplitude) {
  /** Checks the ranges above. */
  public Partial {
    if (!(ratio >= 0.1 && ratio <= 400)) {
      throw new IllegalArgumentException("a partial's ratio must be from 0.1 to 400, not " + ratio);
    }
    if (!(amplitude > 0 && amplitude <= 1)) {
      throw new IllegalArgumentException(
          "a partial's amplitude must be above 0 and up to 1, not " + amplitude);
    }
  }
}
