package dev.amt.app.plot;

/** The kinds of picture. */
public enum View {
  ROLL(15),
  SALIENCE(15),
  STAFF(10),
  GRID(5);

  private final int rowSeconds;

  View(int rowSeconds) {
    this.rowSeconds = rowSeconds;
  }

  /** How much time reads well across a page. */
  int rowSeconds() {
    return rowSeconds;
  }
}
