package dev.amt.score;

import java.util.Locale;

/** What is on the page. Later releases may add some. */
public enum ScoreLayout {
  /**
   * A lead sheet for a song, tablature for a guitar or a bass, a staff for each of some named
   * players, and else {@link #PIANO}.
   */
  AUTO,
  /** A grand staff with pedal marks, or one staff for one line. A song is arranged. */
  PIANO,
  /** The melody with chord symbols. */
  LEAD_SHEET,
  /** Melody, chord symbols, accompaniment, bass and drums. */
  BAND,
  /**
   * A staff for each track, with the clef and the transposition of the player that it is named
   * after.
   */
  ENSEMBLE,
  /** A staff over tablature. */
  TAB,
  /** A chart on one page: sections, bars and chord symbols. */
  CHORDS;

  /**
   * Reads "lead-sheet" and the like, in any case.
   *
   * @throws IllegalArgumentException if the text is no layout
   */
  public static ScoreLayout parse(String text) {
    for (ScoreLayout layout : values()) {
      if (layout.name().replace("_", "").equalsIgnoreCase(text.replaceAll("[\\s_-]", ""))) {
        return layout;
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is no layout; use auto, piano, lead-sheet, band, ensemble, tab or chords");
  }

  /** Returns a name that {@link #parse} reads. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
