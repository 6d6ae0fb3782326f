package dev.amt.app.plot;

/** Whose evidence for each pitch is drawn. */
public enum SalienceSource {
  /** Continuous in pitch, so that glides and vibrato show. */
  KLAPURI("Klapuri's salience"),
  /** One value for each key. */
  NETWORK("the network's salience");

  private final String description;

  SalienceSource(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }
}
