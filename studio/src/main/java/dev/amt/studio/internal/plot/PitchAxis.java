package dev.amt.studio.internal.plot;

import dev.amt.engine.Pitches;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Equal semitones from bottom to top, with a keyboard as the ruler. */
record PitchAxis(PitchRange range, Viewport viewport) {
  static final int WIDTH = 78;

  private static final int KEY_LENGTH = 20;
  private static final Color WHITE_KEY = new Color(0xC9CDD8);
  private static final Color BLACK_KEY = new Color(0x1B1E26);

  /** The height that gives each key enough room. */
  static int height(PitchRange range) {
    return Math.max(300, Math.min(520, 8 * range.keys()));
  }

  double keyHeight() {
    return (double) viewport.height() / range.keys();
  }

  double y(double pitch) {
    return viewport.bottom() - (pitch - range.lowest() + 0.5) * keyHeight();
  }

  double pitch(double y) {
    return range.lowest() - 0.5 + (viewport.bottom() - y) / keyHeight();
  }

  /** Draws the keyboard and its labels, and a line across the plot under each C. */
  void paint(Graphics2D g, Theme theme) {
    int left = viewport.left() - KEY_LENGTH - 2;
    g.setColor(WHITE_KEY);
    g.fillRect(left, viewport.top(), KEY_LENGTH, viewport.height());
    g.setFont(Labels.SMALL);
    for (int pitch = range.lowest(); pitch <= range.highest(); pitch++) {
      g.setColor(BLACK_KEY);
      if (PitchRange.isBlack(pitch)) {
        g.fill(new Rectangle2D.Double(left, y(pitch + 0.5), KEY_LENGTH * 0.62, keyHeight()));
        g.fill(new Rectangle2D.Double(left, y(pitch) - 0.3, KEY_LENGTH, 0.6));
      } else if (!PitchRange.isBlack(pitch - 1)) {
        g.fill(new Rectangle2D.Double(left, y(pitch - 0.5) - 0.3, KEY_LENGTH, 0.6));
      }
      if (pitch % 12 == 0) {
        g.setColor(theme.rule());
        g.fillRect(viewport.left(), (int) Math.round(y(pitch - 0.5)) - 1, viewport.width(), 1);
        g.setColor(theme.faint());
        Labels.right(g, Pitches.name(pitch), left - 5, y(pitch));
      }
    }
    g.setColor(theme.faint());
    Labels.upright(
        g, "Pitch", viewport.left() - WIDTH + 14, viewport.top() + viewport.height() / 2.0);
  }
}
