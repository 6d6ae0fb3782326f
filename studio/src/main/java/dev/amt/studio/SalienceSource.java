package dev.amt.studio;

/** Whose evidence for each pitch is drawn. */
public enum SalienceSource {
  /** Continuous in pitch, so that glides and vibrato show. */
  KLAPURI,
  /** One value for each key. */
  NETWORK
}
