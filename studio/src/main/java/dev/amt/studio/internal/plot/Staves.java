package dev.amt.studio.internal.plot;

import dev.amt.engine.TimeSignature;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/**
 * A grand staff whose staves are one ledger line apart, so that height is continuous in pitch.
 *
 * @param space the distance between lines
 * @param middleY the height of middle C
 */
record Staves(double space, double middleY) {
  /** The top line is this many steps above middle C, and the bottom line as many below. */
  private static final int OUTER_STEP = 10;

  private static final int G_LINE = 4;
  private static final int F_LINE = -4;
  private static final int[] TREBLE_SHARPS = {10, 7, 11, 8, 5, 9, 6};
  private static final int[] TREBLE_FLATS = {6, 9, 5, 8, 4, 7, 3};
  private static final int TWO_OCTAVES = 14;
  private static final double BRACE_SPACES = 1.3;
  private static final double CLEF_SPACES = 4;
  private static final double ACCIDENTAL_SPACES = 1.05;
  private static final double TIME_SPACES = 3.8;

  /** The width of the brace, the clefs and both signatures, in spaces. */
  static double headSpaces(int fifths) {
    return BRACE_SPACES + CLEF_SPACES + ACCIDENTAL_SPACES * Math.abs(fifths) + TIME_SPACES;
  }

  double y(double step) {
    return middleY - step * space / 2;
  }

  double step(double y) {
    return (middleY - y) * 2 / space;
  }

  void paintLines(Graphics2D g, double left, double right) {
    for (int step = 2; step <= OUTER_STEP; step += 2) {
      paintLine(g, step, left, right);
      paintLine(g, -step, left, right);
    }
  }

  /** Draws the ledger lines that a note at this step needs. */
  void paintLedgers(Graphics2D g, int step, double x, double reach) {
    for (int ledger = 0; ledger <= Math.abs(step); ledger += 2) {
      if (ledger > OUTER_STEP || step == 0) {
        paintLine(g, Integer.signum(step) * ledger, x - reach, x + reach);
      }
    }
  }

  private void paintLine(Graphics2D g, int step, double left, double right) {
    g.fill(new Rectangle2D.Double(left, Math.floor(y(step)), right - left, 1));
  }

  void paintBarLine(Graphics2D g, double x) {
    g.fill(
        new Rectangle2D.Double(
            Math.floor(x), Math.floor(y(OUTER_STEP)), 1.3, OUTER_STEP * space + 1));
  }

  /** Draws what starts a row, so that it ends at {@code right}. */
  void paintHead(Graphics2D g, double right, int fifths) {
    double x = right - headSpaces(fifths) * space;
    Glyphs.paint(g, Glyphs.BRACE, x, middleY, space);
    x += BRACE_SPACES * space;
    paintBarLine(g, x);
    paintLines(g, x, right);
    Glyphs.paint(g, Glyphs.TREBLE_CLEF, x + 0.7 * space, y(G_LINE), space);
    Glyphs.paint(g, Glyphs.BASS_CLEF, x + 0.7 * space, y(F_LINE), space);
    x += CLEF_SPACES * space;
    for (int i = 0; i < Math.abs(fifths); i++) {
      int step = (fifths > 0 ? TREBLE_SHARPS : TREBLE_FLATS)[i];
      Glyphs.paint(g, Glyphs.accidental(fifths), x, y(step), space);
      Glyphs.paint(g, Glyphs.accidental(fifths), x, y(step - TWO_OCTAVES), space);
      x += ACCIDENTAL_SPACES * space;
    }
  }

  /** Draws the time signature in the room that the head leaves for it. */
  void paintTimeSignature(Graphics2D g, double right, TimeSignature time) {
    double x = right - TIME_SPACES * space;
    g.setFont(new Font(Font.SERIF, Font.BOLD, 1).deriveFont((float) (2.6 * space)));
    for (int middleLine : new int[] {6, -6}) {
      Labels.centred(g, Integer.toString(time.numerator()), x + 1.5 * space, y(middleLine + 2));
      Labels.centred(g, Integer.toString(time.denominator()), x + 1.5 * space, y(middleLine - 2));
    }
  }
}
