package dev.amt.studio.internal.roll;

/** The lanes of the piano roll, from the top down. */
enum Lane {
  RULER("time"),
  BEATS("bars"),
  CHORDS("chords"),
  PITCHES(""),
  DRUMS(""),
  VELOCITY("velocity");

  final String caption;

  Lane(String caption) {
    this.caption = caption;
  }
}
