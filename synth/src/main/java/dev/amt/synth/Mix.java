package dev.amt.synth;

/** What is heard in a listening check. */
public enum Mix {
  /** The source on the left and the resynthesis on the right. */
  BOTH,
  /** The source on both sides. */
  SOURCE,
  /** The resynthesis on both sides. */
  SYNTH
}
