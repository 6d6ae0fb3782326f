package dev.amt.engine.geometry;

/** The figure that a note and its first three overtones draw on the grid (Goodman 4.3). */
public enum Shape {
  /** ⊢, drawn by C, C♯, D, E♭ and E: the twelfth lies beside the octave. */
  TURNSTILE,
  /** Γ, drawn by F to B: the twelfth lies beside the double octave. */
  GAMMA
}
