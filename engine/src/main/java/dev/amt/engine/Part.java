package dev.amt.engine;

import java.util.List;
import java.util.Locale;

/** What a player does in a band. */
public enum Part {
  /** The tune: one line, sung or played, with its pitch bends. */
  MELODY,
  /** The bass line. */
  BASS,
  /** All other pitched notes. */
  ACCOMPANIMENT,
  /** The drum kit, which has {@link DrumHit}s in place of notes. */
  DRUMS;

  /** The parts that have notes. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public static final List<Part> PITCHED = List.of(MELODY, BASS, ACCOMPANIMENT);

  /** Returns its name in files, options and running text, such as {@code melody}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
