package dev.amt.engine.geometry;

/**
 * The shapes of two neighbouring columns, left one first (Goodman, definition 4.3.0.1). Two
 * turnstile columns never meet.
 */
public enum Configuration {
  /** ΓΓ. */
  GAMMA_GAMMA,
  /** Γ⊢. */
  GAMMA_TURNSTILE,
  /** ⊢Γ. */
  TURNSTILE_GAMMA
}
