package dev.amt.app.studio;

import dev.amt.app.plot.Text;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JComponent;

/** The input's peak in decibels, as a row of lamps. */
final class LevelMeter extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int RANGE_DB = 60;
  private static final int LAMPS = 30;
  private static final int LAMP_HEIGHT = 12;
  private static final Color GOOD = new Color(0x4FE0A6);

  private int lit;

  LevelMeter() {
    setPreferredSize(new Dimension(100, LAMP_HEIGHT + 16));
    setMinimumSize(getPreferredSize());
  }

  /** Takes a peak from 0 to 1. */
  void setLevel(double peak) {
    double decibels = 20 * Math.log10(peak + 1e-9);
    int lamps = (int) Math.max(0, Math.ceil(LAMPS * (1 + decibels / RANGE_DB)));
    if (lamps != lit) {
      lit = lamps;
      repaint();
    }
  }

  int litLamps() {
    return lit;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Look.smooth(graphics);
    double pitch = (getWidth() + 2.0) / LAMPS;
    for (int lamp = 0; lamp < LAMPS; lamp++) {
      Color colour = lamp == LAMPS - 1 ? Look.DANGER : lamp >= LAMPS - 5 ? Look.ACCENT : GOOD;
      g.setColor(lamp < lit ? colour : Look.WELL);
      g.fill(new RoundRectangle2D.Double(lamp * pitch, 0, pitch - 2, LAMP_HEIGHT, 2, 2));
    }
    g.setColor(Look.FAINT);
    g.setFont(Text.SMALL.deriveFont(9f));
    int y = LAMP_HEIGHT + 9;
    Text.left(g, "−" + RANGE_DB, 0, y);
    Text.centred(g, "−" + 2 * RANGE_DB / 3, getWidth() / 3.0, y);
    Text.centred(g, "−" + RANGE_DB / 3, 2 * getWidth() / 3.0, y);
    Text.right(g, "0 dB", getWidth(), y);
    g.dispose();
  }
}
