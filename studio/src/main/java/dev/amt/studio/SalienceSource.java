package dev.amt.studio;

/** Whose salience of each pitch is drawn. */
public enum SalienceSource {
  /** Continuous in pitch, so that glides and vibrato show. */
  KLAPURI,
  /** One value for each MIDI note. */
  NETWORK
}
