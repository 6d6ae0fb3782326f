package dev.amt.score.internal.sheet;

import dev.amt.score.StringTuning;
import java.util.Collections;

/** The strings of an instrument, with a capo on them. Frets count from the capo. */
public record Fretboard(StringTuning tuning, int capo) {
  private static final int FRETS = 22;

  public int strings() {
    return tuning.pitches().size();
  }

  /** Takes 0 for the string that is printed lowest. */
  public int open(int string) {
    return tuning.pitches().get(string) + capo;
  }

  public int frets() {
    return FRETS - capo;
  }

  public int lowest() {
    return Collections.min(tuning.pitches()) + capo;
  }

  public int highest() {
    return Collections.max(tuning.pitches()) + FRETS;
  }

  public boolean isBass() {
    return Collections.max(tuning.pitches()) < 52;
  }
}
