package dev.amt.studio;

/** The kinds of picture. Later releases may add some. */
public enum PlotView {
  /** A piano roll over the spectrogram. */
  ROLL,
  /** The salience of each pitch, under the outlines of the notes. */
  SALIENCE,
  /** Salience on a grand staff. */
  STAFF,
  /** Goodman's heat map of fifths by octaves. */
  GRID
}
