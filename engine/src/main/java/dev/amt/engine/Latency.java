package dev.amt.engine;

/** How long the engine listens to a note before it reports it. Waiting makes fewer mistakes. */
public enum Latency {
  /** Reports a note as early as it can. */
  LOW,
  /** The default for live input. */
  BALANCED,
  /** The default for files: too late to play along with. */
  BEST
}
