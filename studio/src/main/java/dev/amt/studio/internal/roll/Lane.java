package dev.amt.studio.internal.roll;

/** The lanes of the piano roll, from the top down. */
public enum Lane {
  RULER("time"),
  SECTIONS("sections"),
  BEATS("bars"),
  CHORDS("chords"),
  PITCHES(""),
  WORDS("words"),
  DRUMS(""),
  VELOCITY("velocity");

  final String caption;

  Lane(String caption) {
    this.caption = caption;
  }
}
