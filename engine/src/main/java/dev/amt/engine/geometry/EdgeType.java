package dev.amt.engine.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * The nine ways in which a false fundamental can arise with no generator to spare (Goodman, table
 * 4.2 and proposition 4.5.1). In semitones a type looks the same in every configuration.
 */
public enum EdgeType {
  /** The octave below and the double octave above. */
  I(-12, 24),
  /** The double octave below and the octave above. */
  II(-24, 12),
  /** The octave below and the fourth above. */
  III(-12, 5),
  /** The twelfth below and the octave above. */
  IV(-19, 12),
  /** The double octave and the fifth below, and the double octave above. */
  V(-24, -7, 24),
  /** The double octave and the fifth below, and the fourth above. */
  VI(-24, -7, 5),
  /** The twelfth and the fifth below, and the double octave above. */
  VII(-19, -7, 24),
  /** The twelfth and the fifth below, and the fourth above. */
  VIII(-19, -7, 5),
  /** ∅: the octaves below and above. Both sound the first overtone, yet neither can be spared. */
  IRREDUCIBLE(-12, 12);

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList() cannot be modified.
  private final List<Integer> semitones;

  EdgeType(int... semitones) {
    this.semitones = Arrays.stream(semitones).boxed().toList();
  }

  /**
   * The generators' distances from the false fundamental in semitones, lowest first. The generator
   * of its twelfth is left out: any of three will do.
   */
  public List<Integer> semitones() {
    return semitones;
  }

  /** The edge characteristic ε: the number of generators, that of the twelfth not counted. */
  public int characteristic() {
    return semitones.size();
  }

  /** The back-δ count: how many generators lie in the column to the left. */
  public int backDeltaCount() {
    return (int) semitones.stream().filter(step -> Math.floorMod(step, 12) == 5).count();
  }
}
