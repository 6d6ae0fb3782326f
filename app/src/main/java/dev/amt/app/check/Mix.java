package dev.amt.app.check;

/** What is heard in a check. */
public enum Mix {
  /** The source on the left and the resynthesis on the right. */
  BOTH("source left, resynthesis right"),
  SOURCE("the source alone"),
  SYNTH("the resynthesis alone");

  private final String description;

  Mix(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
